import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { peakMemory, waybill } from './command-line';
import { WAYBILL } from './peers';
import { ARCHBASE, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const APPS = 1000;
const DIFF = ['diff', 'HEAD'];

/** A repository of apps, each with a script that has changed since the last commit. */
function changedApps(): string {
  const root = workspaceOf(ARCHBASE, APPS);
  const apps = readdirSync(root);
  const author = ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.org'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--quiet', '--message', 'Release']]) {
    execFileSync('git', args, { cwd: root, stdio: 'ignore' });
  }
  for (const app of apps) appendFileSync(join(root, app, 'src/App.tsx'), '// Changed.\n');
  return root;
}

const diff = (root: string) => (): Promise<number> =>
  timed(() => {
    const { stdout } = spawnSync(process.execPath, [WAYBILL, ...DIFF], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    insist(stdout.match(/src\/App\.tsx/g)?.length === APPS, 'Waybill did not find the change in each app');
  });

export async function benchDiff(): Promise<void> {
  const root = changedApps();
  row(
    ['`waybill diff`, 1,000 changed apps', 'their check'],
    ratio('ms', await inTurn(3, [diff(root), waybill(root)]), 3),
  );
  row(['Its peak memory', ''], bounded('MB', peakMemory(root, DIFF), 400));
}
