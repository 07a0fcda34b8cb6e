// What the editor shows of one file.

import type { Diagnostic } from 'vscode-languageserver';
import { checkedAt, type checkedSoFar, type CheckResult } from '../workspace/findings';
import { manifestAt } from '../workspace/manifests';
import type { ConfigStatus } from '../workspace/policy';
import { findingsInScript } from '../workspace/scripts';
import { toDiagnostic, toScriptDiagnostic } from './convert';
import { isUndecided } from './new-manifest';
import type { DocumentStatus } from './protocol';
import type { Session } from './session';

export interface Report {
  /** Undefined for a file that is not ours. */
  readonly diagnostics: Diagnostic[] | undefined;
  readonly checked?: CheckResult;
  /** For an open document that could be a manifest. */
  readonly status?: DocumentStatus;
  /** The index does not meet the config of a file outside the workspace. */
  readonly config?: ConfigStatus;
}

export function statusOf(session: Session, path: string): DocumentStatus {
  const { workspace } = session;
  const format = manifestAt(workspace, path)?.format;
  const chosenIn = workspace.chosenFlavours.get().has(path)
    ? 'document'
    : workspace.policyFor(path).chosenFlavour(path)?.origin;
  return {
    uri: session.uriOf(path),
    flavour: format && { id: format.id, title: format.title },
    chosenIn,
    isUndecided: (!format && !workspace.isDisowned(path) && isUndecided(session, path)) || undefined,
    isExcluded: workspace.policyFor(path).excludes(path) || undefined,
  };
}

export function reportOn(session: Session, path: string, check: typeof checkedSoFar = checkedAt): Report {
  // The buffer is an input of the engine, so reading it makes the report depend on whether the file is open.
  const document = session.workspace.buffers.get(path) && session.documents.get(path);
  if (document && !document.couldBeManifest) {
    return { diagnostics: findingsInScript(session.workspace, path)?.map((each) => toScriptDiagnostic(session, each)) };
  }
  const checked = check(session.workspace, path);
  const language = session.editorChecksJson.get() ? document?.text.languageId : undefined;
  const shown = checked?.findings.filter(({ problem }) => !language || !problem?.nativeIn?.includes(language));
  return {
    checked,
    diagnostics: shown?.map((each) => toDiagnostic(session, each)),
    status: document && { ...statusOf(session, path), unchecked: checked?.unchecked.map(({ message }) => message) },
    config: session.workspace.policyFor(path).configStatus,
  };
}
