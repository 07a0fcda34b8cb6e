import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaOf } from './client';
import { AJV, WAYBILL } from './peers';
import { ARCHBASE, FAULT, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const node = (cwd: string, args: readonly string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

export const waybill =
  (root: string, ending = ': 1 error.\n') =>
  (): Promise<number> =>
    timed(() => {
      const { stdout } = node(root, [WAYBILL, 'check']);
      insist(stdout.includes(FAULT) && stdout.endsWith(ending), 'Waybill did not find just the planted fault');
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

/** In MB. */
export function peakMemory(root: string, args: readonly string[] = ['check']): number {
  const probe = join(root, 'peak.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
  return (
    Number(
      node(root, ['--require', probe, WAYBILL, ...args])
        .stderr.trimEnd()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}

export async function benchCommandLine(large: string): Promise<void> {
  const againstAjv = (rounds: number, root: string): Promise<number[]> => inTurn(rounds, [waybill(root), ajv(root)]);
  row(['`waybill check`, one package', 'ajv-cli'], ratio('ms', await againstAjv(15, workspaceOf(ARCHBASE, 1))));

  const thousand = workspaceOf(ARCHBASE, 1000);
  row(
    ['`waybill check`, 10,000 packages', '1,000 packages'],
    ratio('ms', await inTurn(3, [waybill(large), waybill(thousand)]), 10),
  );
  row(['The same, peak memory', ''], bounded('MB', peakMemory(large), 400));
}
