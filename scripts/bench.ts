// Measures Waybill beside its peers, and prints the table of docs/performance.md.
// Usage: npm run bench [-- servers|workspace|session|extension …]
import { cpus } from 'node:os';
import { benchCommandLine } from './bench/command-line';
import { benchExtension } from './bench/extension';
import { installPeers } from './bench/peers';
import { ARCHBASE, workspaceOf } from './bench/samples';
import { benchLargeWorkspace, benchLongSession, benchServers } from './bench/servers';
import { heading } from './bench/table';

const PARTS = {
  servers: benchServers,
  async workspace(): Promise<void> {
    const large = workspaceOf(ARCHBASE, 10_000);
    await benchCommandLine(large);
    await benchLargeWorkspace(large);
  },
  session: benchLongSession,
  extension: benchExtension,
};

async function main(chosen: readonly string[]): Promise<void> {
  const unknown = chosen.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(PARTS).join(', ')}.`);
  installPeers();
  // Where this is set, every Node process first parses a file of certificates, which is no tool's own work.
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log(`${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}\n`);
  heading();
  for (const [name, measure] of Object.entries(PARTS)) {
    if (chosen.length === 0 || chosen.includes(name)) await measure();
  }
}

void main(process.argv.slice(2));
