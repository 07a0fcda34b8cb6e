import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type Diagnostic,
} from 'vscode-languageserver';
import { firstOfEach } from '../../base/collections';
import { basename } from '../../base/paths';
import { fixesToAddAllMissing } from '../../check/add-missing';
import { fixAll } from '../../check/fix-all';
import { preferredFix } from '../../check/fix-choice';
import { type Checked, lawfulFixes } from '../../check/trial';
import type { Fix } from '../../core/fix';
import type { Manifest } from '../../core/manifest';
import type { Finding } from '../../core/rule';
import { overlaps } from '../../document/tree';
import { nameInScript } from '../../features/in-script';
import { missingField } from '../../rules/missing-field';
import { checkedAt, recheckIn } from '../../workspace/findings';
import { findingsInScript } from '../../workspace/scripts';
import { SOURCE, toDiagnostic, toFileEdit, toScriptDiagnostic, toTextEdits, toWorkspaceEdit } from '../convert';
import { forDocument, type OpenScript } from '../for-document';
import { USE_LF_COMMAND } from '../protocol';
import type { Session } from '../session';
import { APPLY_EDIT, SAVE_AS_UTF8 } from './commands';
import { schemaUrlAction, silencingActions } from './side-actions';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.waybill`;

// Not under `source.fixAll`, which editors apply on save.
export const FIX_PREFERRED = `${CodeActionKind.Source}.waybill.fixPreferred`;
// A selection may cover thousands of findings, and a menu cannot.
const MAX_FINDINGS = 30;

/** The findings that a request is about. A syntax fault counts wherever the editor's own parser may have put it. */
function findingsAt(
  { findings, manifest: { lines } }: Checked,
  { range, context: { diagnostics } }: CodeActionParams,
): Finding[] {
  const asked = [range, ...diagnostics.map((diagnostic) => diagnostic.range)].map((each) => lines.span(each));
  const isNamed = ({ rule, message }: Finding): boolean =>
    diagnostics.some(({ code, message: text }) => code === rule.id && text === message);
  const hasOthers = diagnostics.some(({ source }) => source !== SOURCE);
  const placesOf = ({ span, problem, related }: Finding): Finding['span'][] =>
    problem && hasOthers ? [problem.reach ?? span, ...related.map((place) => lines.span(place.range))] : [span];
  const near = findings.filter((finding) =>
    placesOf(finding).some((place) => asked.some((span) => overlaps(span, place))),
  );
  const meant = near.some(isNamed)
    ? near.filter((finding) => isNamed(finding) || (hasOthers && finding.problem))
    : near;
  return meant.slice(0, MAX_FINDINGS);
}

function toAction(
  session: Session,
  manifest: Manifest,
  fix: Fix,
  diagnostics: Diagnostic[],
  isFirst: boolean,
): CodeAction[] {
  const { title, edits = [], files = [], reencodes, arbitrary } = fix;
  const action = { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: isFirst && !arbitrary };
  if (reencodes) {
    return [{ ...action, command: { title, command: SAVE_AS_UTF8, arguments: [session.uriOf(manifest.path)] } }];
  }
  const own = { path: manifest.path, edits: toTextEdits(manifest.lines, manifest.write(edits)) };
  const changes = [own, ...files.map(toFileEdit)].filter((change) => change.edits.length > 0);
  const edit = changes.length > 0 && toWorkspaceEdit(session, changes);
  const withLf = session.client.isExtension ? files.find(({ endsLinesWithLf }) => endsLinesWithLf) : undefined;
  const command = withLf && { title, command: USE_LF_COMMAND, arguments: [session.uriOf(withLf.path)] };
  return edit ? [{ ...action, edit, command }] : [];
}

function quickFixes(session: Session, checked: Checked, params: CodeActionParams): CodeAction[] {
  const findings = findingsAt(checked, params);
  const others = params.context.diagnostics.filter(({ source }) => source !== SOURCE);
  const fixes = findings.flatMap((finding) => {
    const diagnostics = [toDiagnostic(session, finding), ...(finding.problem ? others : [])];
    return lawfulFixes(checked, finding, recheckIn(session.workspace)).flatMap((fix, index) =>
      toAction(session, checked.manifest, fix, diagnostics, index === 0),
    );
  });
  const isMissing = findings.some(({ rule }) => rule === missingField);
  const allMissing = isMissing ? fixesToAddAllMissing(checked, recheckIn(session.workspace)) : [];
  // Switching `syntax` off would not make a host read the file, nor silence the editor's own report.
  const silenceable = findings.filter(({ problem }) => !problem);
  return [
    // Several findings may share a fix. For example, every comment offers the fix that removes all comments.
    ...firstOfEach(fixes, ({ title, edit }) => JSON.stringify([title, edit])),
    ...allMissing.flatMap((fix) => toAction(session, checked.manifest, fix, [], false)),
    ...schemaUrlAction(session, checked.manifest, others),
    ...silencingActions(session, checked.manifest, silenceable),
  ];
}

function fixAllAction(session: Session, { manifest, findings }: Checked): CodeAction[] {
  const { edits } = fixAll({ manifest, findings }, recheckIn(session.workspace));
  const edit =
    edits.length > 0 && toWorkspaceEdit(session, [{ path: manifest.path, edits: toTextEdits(manifest.lines, edits) }]);
  return edit ? [{ title: 'Apply all safe Waybill fixes', kind: FIX_ALL, edit }] : [];
}

/** Each edit needs confirming, so the editor shows them all before it applies any. */
function fixPreferredAction(session: Session, checked: Checked): CodeAction[] {
  const { path, lines } = checked.manifest;
  const { edits, files, made } = fixAll(checked, recheckIn(session.workspace), preferredFix);
  const annotationId = 'preferred';
  const changes = [{ path, edits: toTextEdits(lines, edits) }, ...files.map(toFileEdit)]
    .filter((change) => change.edits.length > 0)
    .map((change) => ({ ...change, edits: change.edits.map((edit) => ({ ...edit, annotationId })) }));
  const edit = changes.length > 0 && toWorkspaceEdit(session, changes);
  const label = made.map(({ fix }) => fix.title).join('; ');
  const changeAnnotations = { [annotationId]: { label, needsConfirmation: true } };
  return edit
    ? [{ title: 'Apply all preferred Waybill fixes…', kind: FIX_PREFERRED, edit: { ...edit, changeAnnotations } }]
    : [];
}

/** From a script, a title says which file its fix changes. */
const fromScript = ({ path }: Manifest, fix: Fix): Fix =>
  fix.edits ? { ...fix, title: `${fix.title} in ${basename(path)}` } : fix;

function quickFixesInScript(
  session: Session,
  { path, lines, contexts }: OpenScript,
  { range }: CodeActionParams,
): CodeAction[] {
  const asked = lines.span(range);
  const here = (findingsInScript(session.workspace, path) ?? []).filter(({ cause }) =>
    overlaps(lines.span(cause.range), asked),
  );
  const mending = firstOfEach(here, ({ finding }) => finding).flatMap((each) => {
    const { checked, finding } = each;
    return lawfulFixes(checked, finding, recheckIn(session.workspace)).flatMap((fix, index) =>
      toAction(
        session,
        checked.manifest,
        fromScript(checked.manifest, fix),
        [toScriptDiagnostic(session, each)],
        index === 0,
      ),
    );
  });
  const declaring = contexts.flatMap((context) =>
    (nameInScript(context, path, Math.min(asked.start + 1, asked.end))?.fixes?.() ?? []).flatMap((fix) =>
      toAction(session, context.manifest, fromScript(context.manifest, fix), [], false),
    ),
  );
  return [...mending, ...declaring];
}

const isAsked = ({ context }: CodeActionParams, kind: string): boolean | undefined =>
  context.only?.some((only) => `${kind}.`.startsWith(`${only}.`));

const asCommand = ({ title, command, edit }: CodeAction): Command =>
  command ?? { title, command: APPLY_EDIT, arguments: [edit] };

export function handleCodeActions(session: Session): void {
  const forClient = (actions: CodeAction[]): (CodeAction | Command)[] =>
    session.client.actionLiterals
      ? actions
      : actions.filter(({ command }) => command ?? session.client.appliesEdits).map(asCommand);
  session.connection.onCodeAction(
    forDocument(session, {
      name: 'code action',
      needs: 'index',
      isEdit: (actions: (CodeAction | Command)[]) => actions.length > 0,
      inManifest({ manifest }, params: CodeActionParams): (CodeAction | Command)[] {
        const checked = checkedAt(session.workspace, manifest.path);
        if (!checked) return [];
        const actions = [
          ...((isAsked(params, CodeActionKind.QuickFix) ?? true) ? quickFixes(session, checked, params) : []),
          // VS Code asks for it by kind, and would only hide it from the light bulb.
          ...((isAsked(params, FIX_ALL) ?? !session.client.isExtension) ? fixAllAction(session, checked) : []),
          ...(isAsked(params, FIX_PREFERRED) && session.client.confirmsEdits
            ? fixPreferredAction(session, checked)
            : []),
        ];
        return forClient(actions);
      },
      inScript: (script, params) =>
        forClient(
          (isAsked(params, CodeActionKind.QuickFix) ?? true) ? quickFixesInScript(session, script, params) : [],
        ),
    }),
  );
}
