import { query, sameData } from '../engine/query';
import { runToEnd } from '../engine/steps';
import { Watch } from '../engine/watch';
import { reportFailure, type Run } from './command';
import { type Arguments, findTargets, type Targets } from './targets';
import { UsageError } from './terminal';

/** Runs `check`, and again whenever something that it has read has changed. */
export function watch(run: Run, args: Arguments, check: (targets: Targets) => number): number {
  const { workspace, terminal } = run;
  // A query of its own, so that a new file which is no manifest changes nothing.
  const targets = query(() => findTargets(run, args), { equals: sameData });
  // A path that is missing at the start is a usage error. One that disappears later may come back.
  try {
    targets(workspace);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  const round = Watch.of(() => {
    try {
      check(targets(workspace));
    } catch (error) {
      reportFailure(terminal, error);
    }
    terminal.warn('Watching for changes. Press Ctrl+C to stop.');
  });
  terminal.watch(() => {
    runToEnd(workspace.revalidate('local'));
    round.read();
    return Array.from(workspace.engine.inputs, ({ name }) => name);
  });
  return 0;
}
