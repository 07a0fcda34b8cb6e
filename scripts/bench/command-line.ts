import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { AJV, WAYBILL } from './peers';
import { ARCHBASE, FAULT, SMALL_APP, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

export const node = (cwd: string, args: readonly string[]): SpawnSyncReturns<string> =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

export const waybill =
  (root: string, ending = ': 1 error.\n') =>
  (): Promise<number> =>
    timed(() => {
      const { stdout } = node(root, [WAYBILL, 'check']);
      insist(stdout.includes(FAULT) && stdout.includes(ending), 'Waybill did not find just the planted fault');
    });

const ajv = (root: string) => (): Promise<number> =>
  timed(() => {
    const schema = resolve('schemas/archbase.schema.json');
    const { stderr } = node(root, [
      AJV,
      'validate',
      '--strict=false',
      '-c',
      'ajv-formats',
      '-s',
      schema,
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

/** The report for GitHub has the same findings as the plain one, and counts no fixes. */
async function benchCountingFixes(): Promise<void> {
  const root = workspaceOf(ARCHBASE, 200, true);
  const reporting = (format: string, expected: string) => (): Promise<number> =>
    timed(() => {
      const { stdout } = node(root, [WAYBILL, 'check', '--format', format]);
      insist(stdout.includes(expected), `the ${format} report lacks "${expected}"`);
    });
  row(
    ['`waybill check`, counting the fixes for 200 faulty apps', 'not counting them'],
    ratio(
      'ms',
      await inTurn(15, [reporting('text', 'Checked 200 manifests: 200 errors'), reporting('github', FAULT)]),
      1.1,
    ),
  );
}

export async function benchCommandLine(): Promise<void> {
  const [one = NaN] = await inTurn(15, [waybill(workspaceOf(ARCHBASE, 1))]);
  row(['`waybill check`, one app', ''], bounded('ms', one));
  await benchCountingFixes();
  const small = workspaceOf(SMALL_APP, 10_000);
  row(
    ['`waybill check`, 10,000 small packages', 'ajv-cli'],
    ratio('ms', await inTurn(3, [waybill(small), ajv(small)])),
  );
  row(['Its peak memory', ''], bounded('MB', peakMemory(small), 400));

  const [large, tenth] = [workspaceOf(ARCHBASE, 10_000), workspaceOf(ARCHBASE, 1000)];
  row(
    ['`waybill check`, 10,000 apps', '1,000 apps'],
    ratio('ms', await inTurn(1, [waybill(large), waybill(tenth)]), 10),
  );
  row(['Its peak memory', ''], bounded('MB', peakMemory(large), 400));
}
