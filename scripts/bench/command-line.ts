import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaOf } from './client';
import { AJV, WAYBILL } from './peers';
import { ARCHBASE, FAULT, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, compared } from './table';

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
  const [one, thousand] = [workspaceOf(ARCHBASE, 1), workspaceOf(ARCHBASE, 1000)];
  compared('`waybill check`, one package', 'ms', await inTurn(15, [waybill(one), ajv(one)]), 'ajv-cli', 0.6);
  const [ours = NaN, theirs = NaN, tenth = NaN] = await inTurn(5, [waybill(large), ajv(large), waybill(thousand)]);
  compared('`waybill check`, 10,000 packages', 'ms', [ours, theirs], 'ajv-cli', 3);
  compared('The same, for growth', 'ms', [ours, tenth], '1,000 packages', 10);
  bounded('The same, peak memory', 'MB', peakMemory(large), 400);
}
