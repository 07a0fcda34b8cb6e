// Packing a payload of 1 GB, beside the system's own tools.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { peakMemory } from './command-line';
import { WAYBILL } from './peers';
import { INT, type Sample, textOf, workspaceOf } from './samples';
import { inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const [FILES, FILE_BYTES] = [20, 50e6];

/** Every other file is noise, and the rest is text that compresses to half. */
function largePackage(sample: Sample, folder: string): string {
  const root = join(workspaceOf(sample, 1), '0');
  writeFileSync(join(root, sample.fileName), textOf(sample));
  mkdirSync(join(root, folder, 'data'));
  for (let index = 0; index < FILES; index++) {
    const content = index % 2 === 0 ? randomBytes(FILE_BYTES) : randomBytes(FILE_BYTES / 2).toString('hex');
    writeFileSync(join(root, folder, 'data', String(index)), content);
  }
  return root;
}

export async function benchPack(): Promise<void> {
  const cwd = largePackage(INT, 'payload');
  const times = await inTurn(1, [
    () => timed(() => execFileSync(process.execPath, [WAYBILL, 'pack'], { cwd, stdio: 'pipe' })),
    () => timed(() => execFileSync('sh', ['-c', 'sha256sum payload/data/* && tar czf peer.tgz payload'], { cwd })),
  ]);
  row(['`waybill pack`, 1 GB', '`sha256sum` and `tar czf`'], ratio('ms', times, 1.5));
  row(['Its peak memory', ''], bounded('MB', peakMemory(cwd, ['pack']), 200));

  const archive = readdirSync(cwd).find((name) => name.endsWith('.int')) ?? '';
  const checks = await inTurn(1, [
    // It exits with 1, since the archive is not signed.
    () => timed(() => spawnSync(process.execPath, [WAYBILL, 'check', archive], { cwd })),
    () => timed(() => execFileSync('sh', ['-c', 'tar xzOf "$0" | sha256sum', archive], { cwd })),
  ]);
  row(['`waybill check` of that archive', '`tar xO` and `sha256sum`'], ratio('ms', checks, 1.5));
  row(['Its peak memory', ''], bounded('MB', peakMemory(cwd, ['check', archive]), 200));
  rmSync(cwd, { recursive: true });
}
