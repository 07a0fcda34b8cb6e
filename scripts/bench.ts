// Measures Waybill beside its peers, and prints the tables of docs/performance.md.
// Usage: npm run bench [-- flavours|workspace|growth|packages|pack|virtual|session|extension …]
import { cpus } from 'node:os';
import { benchCommandLine } from './bench/command-line';
import { benchExtension } from './bench/extension';
import { benchFlavours } from './bench/flavours';
import { benchGrowth } from './bench/growth';
import { benchPack } from './bench/pack';
import { benchLargePackages } from './bench/packages';
import { installPeers } from './bench/peers';
import { ARCHBASE, workspaceOf } from './bench/samples';
import { heading } from './bench/table';
import { benchVirtualWorkspace } from './bench/virtual';
import { benchLargeWorkspace, benchLongSession } from './bench/workspace';

const AT_SCALE = {
  async workspace(): Promise<void> {
    const large = workspaceOf(ARCHBASE, 10_000);
    await benchCommandLine(large);
    await benchLargeWorkspace(large);
  },
  growth: benchGrowth,
  packages: benchLargePackages,
  pack: benchPack,
  virtual: benchVirtualWorkspace,
  session: benchLongSession,
  extension: benchExtension,
};
const PARTS = ['flavours', ...Object.keys(AT_SCALE)];

async function main(chosen: readonly string[]): Promise<void> {
  const unknown = chosen.find((name) => !PARTS.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not one of ${PARTS.join(', ')}.`);
  installPeers();
  // Where this is set, every Node process first parses a file of certificates, which is no tool's own work.
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log(`${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}`);
  if (chosen.includes('flavours')) await benchFlavours();
  const rest = Object.entries(AT_SCALE).filter(([name]) => chosen.includes(name));
  if (rest.length > 0) heading('Work', 'Against', 'Result', 'Target');
  for (const [, measure] of rest) await measure();
}

void main(process.argv.length > 2 ? process.argv.slice(2) : PARTS);
