// From a manifest to its findings and their fixes.
import { check, type FailureHandler } from '../check/check';
import type { SeverityLayer } from '../check/severities';
import type { Checked, Recheck } from '../check/trial';
import { findUnchecked } from '../check/unchecked';
import type { Context } from '../core/context';
import type { Finding } from '../core/rule';
import type { UncheckedPlace } from '../core/unchecked';
import { applyEdits } from '../document/text-edit';
import { query } from '../engine/query';
import { Suspension } from '../engine/steps';
import type { Workspace } from './workspace';

/** All that a check says of a manifest. */
export interface CheckResult extends Checked {
  readonly unchecked: readonly UncheckedPlace[];
}

type Pass<T> = (context: Context, layers: readonly SeverityLayer[], onFailure: FailureHandler) => T;

/** A rule that is suspended does not hold up the others, so that their files are fetched together. */
function runSoFar<T>(workspace: Workspace, context: Context, pass: Pass<T>): { result: T; suspension?: Suspension } {
  const { path } = context.manifest;
  const suspensions: Suspension[] = [];
  const result = pass(context, workspace.policyFor(path).severitiesFor(path), (what, error) => {
    if (error instanceof Suspension) suspensions.push(error);
    else workspace.environment.onFailure(what, error);
  });
  return { result, suspension: suspensions[0] };
}

function run<T>(workspace: Workspace, context: Context, pass: Pass<T>): T {
  const { result, suspension } = runSoFar(workspace, context, pass);
  if (suspension) throw suspension;
  return result;
}

export const findingsOf = (workspace: Workspace, context: Context): Finding[] => run(workspace, context, check);

export const resultOf = (workspace: Workspace, context: Context): CheckResult => ({
  manifest: context.manifest,
  findings: findingsOf(workspace, context),
  unchecked: run(workspace, context, findUnchecked),
});

export const checkedAt = query((workspace: Workspace, path: string): CheckResult | undefined => {
  const context = workspace.contextAt(path);
  return context && resultOf(workspace, context);
});

/** The findings of the rules that need not wait for long work. */
export function checkedSoFar(workspace: Workspace, path: string): CheckResult | undefined {
  const context = workspace.contextAt(path);
  return context && { manifest: context.manifest, findings: runSoFar(workspace, context, check).result, unchecked: [] };
}

/** How a trial of fixes checks a manifest again. */
export const recheckIn =
  (workspace: Workspace): Recheck =>
  (manifest, changes = []) => {
    const drafts = new Map(changes.map(({ path, before = '', edits }) => [path, applyEdits(before, edits)]));
    return findingsOf(workspace, workspace.contextOf(manifest, drafts));
  };
