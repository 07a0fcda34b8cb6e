import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaOf } from './client';
import { AJV, WAYBILL } from './peers';
import { ARCHBASE, FAULT, WITHOUT_SOURCE, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const node = (cwd: string, args: readonly string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

const waybill = (root: string) => (): Promise<number> =>
  timed(() => {
    const { stdout } = node(root, [WAYBILL, 'check']);
    insist(stdout.includes(FAULT) && stdout.endsWith(': 1 error.\n'), 'Waybill did not find just the planted fault');
  });

const ajv = (root: string) => (): Promise<number> =>
  timed(() => {
    const { stderr } = node(root, [
      AJV,
      'validate',
      '--strict=false',
      '-c',
      'ajv-formats',
      '-s',
      schemaOf(ARCHBASE),
      '-d',
      '*/manifest.json',
    ]);
    insist(
      stderr.match(/^\S+ invalid$/gm)?.join() === '0/manifest.json invalid',
      'ajv-cli did not find just the planted fault',
    );
  });

function peakMemory(root: string): number {
  const probe = join(root, 'peak.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
  return Number(node(root, ['--require', probe, WAYBILL, 'check']).stderr) / 1024;
}

export async function benchCommandLine(large: string): Promise<void> {
  const againstAjv = (rounds: number, root: string): Promise<number[]> => inTurn(rounds, [waybill(root), ajv(root)]);
  row(['`waybill check`, one package', 'ajv-cli'], ratio('ms', await againstAjv(15, workspaceOf(ARCHBASE, 1)), 0.5));
  row(['The same, without source', 'ajv-cli'], ratio('ms', await againstAjv(15, workspaceOf(WITHOUT_SOURCE, 1)), 0.5));
  const thousand = workspaceOf(ARCHBASE, 1000);
  const [ours = NaN, theirs = NaN, tenth = NaN] = await inTurn(5, [waybill(large), ajv(large), waybill(thousand)]);
  row(['`waybill check`, 10,000 packages', 'ajv-cli'], ratio('ms', [ours, theirs], 2.5));
  row(['The same, for growth', '1,000 packages'], ratio('ms', [ours, tenth], 10));
  row(['The same, peak memory', ''], bounded('MB', peakMemory(large), 400));
  row(
    ['10,000 packages without source', 'ajv-cli'],
    ratio('ms', await againstAjv(5, workspaceOf(WITHOUT_SOURCE, 10_000)), 2.5),
  );
}
