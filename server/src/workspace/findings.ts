// From a manifest to its findings and their fixes.
import { check } from '../check/check';
import type { Checked, Recheck } from '../check/trial';
import type { Context } from '../core/context';
import type { UncheckedPlace } from '../core/unchecked';
import { applyEdits } from '../document/text-edit';
import { query } from '../engine/query';
import { Suspension } from '../engine/steps';
import type { Workspace } from './workspace';

/** All that a check says of a manifest. */
export interface CheckResult extends Checked {
  readonly unchecked: readonly UncheckedPlace[];
}

/** A rule that is suspended does not hold up the others, so that their files are fetched together. */
function resultSoFar(workspace: Workspace, context: Context): { result: CheckResult; suspension?: Suspension } {
  const { manifest } = context;
  const suspensions: Suspension[] = [];
  const verdict = check(context, workspace.policyFor(manifest.path).severitiesFor(manifest.path), (what, error) => {
    if (error instanceof Suspension) suspensions.push(error);
    else workspace.environment.onFailure(what, error);
  });
  return { result: { manifest, ...verdict }, suspension: suspensions[0] };
}

export function resultOf(workspace: Workspace, context: Context): CheckResult {
  const { result, suspension } = resultSoFar(workspace, context);
  if (suspension) throw suspension;
  return result;
}

export const checkedAt = query((workspace: Workspace, path: string): CheckResult | undefined => {
  const context = workspace.contextAt(path);
  return context && resultOf(workspace, context);
});

/** The findings of the rules that need not wait for long work. */
export function checkedSoFar(workspace: Workspace, path: string): CheckResult | undefined {
  const context = workspace.contextAt(path);
  return context && resultSoFar(workspace, context).result;
}

/** How a trial of fixes checks a manifest again. */
export const recheckIn =
  (workspace: Workspace): Recheck =>
  (manifest, changes = []) => {
    const drafts = new Map(changes.map(({ path, before = '', edits }) => [path, applyEdits(before, edits)]));
    return resultOf(workspace, workspace.contextOf(manifest, drafts)).findings;
  };
