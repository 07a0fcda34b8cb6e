// From a manifest to its findings and their fixes.
import { check } from '../check/check';
import type { Checked, Recheck } from '../check/trial';
import type { Context } from '../core/context';
import type { Finding } from '../core/rule';
import { applyEdits } from '../document/text-edit';
import { query } from '../engine/query';
import { Suspension } from '../engine/steps';
import type { Workspace } from './workspace';

/** A rule that is suspended does not hold up the others, so that their files are fetched together. */
function checkSoFar(workspace: Workspace, context: Context): { findings: Finding[]; suspension?: Suspension } {
  const { path } = context.manifest;
  const suspensions: Suspension[] = [];
  const findings = check(context, workspace.policyFor(path).severitiesFor(path), (what, error) => {
    if (error instanceof Suspension) suspensions.push(error);
    else workspace.environment.onFailure(what, error);
  });
  return { findings, suspension: suspensions[0] };
}

export function findingsOf(workspace: Workspace, context: Context): Finding[] {
  const { findings, suspension } = checkSoFar(workspace, context);
  if (suspension) throw suspension;
  return findings;
}

export const checkedAt = query((workspace: Workspace, path: string): Checked | undefined => {
  const context = workspace.contextAt(path);
  return context && { manifest: context.manifest, findings: findingsOf(workspace, context) };
});

/** The findings of the rules that need not wait for long work. */
export function checkedSoFar(workspace: Workspace, path: string): Checked | undefined {
  const context = workspace.contextAt(path);
  return context && { manifest: context.manifest, findings: checkSoFar(workspace, context).findings };
}

/** How a trial of fixes checks a manifest again. */
export const recheckIn =
  (workspace: Workspace): Recheck =>
  (manifest, changes = []) => {
    const drafts = new Map(changes.map(({ path, before = '', edits }) => [path, applyEdits(before, edits)]));
    return findingsOf(workspace, workspace.contextOf(manifest, drafts));
  };
