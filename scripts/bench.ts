// Measures Waybill, and prints the table of docs/performance.md. It fails if a figure misses its target.
// Usage: npm run bench [-- server|check|app|diff|pack|virtual|growth …]
import { cpus } from 'node:os';
import { benchCommandLine } from './bench/command-line';
import { benchDiff } from './bench/diff';
import { benchGrowth } from './bench/growth';
import { benchLargeApp } from './bench/large-app';
import { benchPack } from './bench/pack';
import { installPeers } from './bench/peers';
import { benchServer } from './bench/server';
import { heading } from './bench/table';
import { benchTangledApp } from './bench/tangled-app';
import { benchVirtualWorkspace } from './bench/virtual';

const PARTS = {
  server: benchServer,
  check: benchCommandLine,
  async app(): Promise<void> {
    await benchLargeApp();
    await benchTangledApp();
  },
  diff: benchDiff,
  pack: benchPack,
  virtual: benchVirtualWorkspace,
  growth: benchGrowth,
};

async function main(chosen: readonly string[]): Promise<void> {
  const unknown = chosen.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(PARTS).join(', ')}.`);
  installPeers();
  // Where this is set, every Node process first parses a file of certificates, which is no tool's own work.
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log(`${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}`);
  heading('Work', 'Compared with', 'Result', 'Target');
  for (const [name, measure] of Object.entries(PARTS)) {
    if (chosen.length === 0 || chosen.includes(name)) await measure();
  }
}

void main(process.argv.slice(2));
