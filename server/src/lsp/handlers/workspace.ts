// The requests that are about the whole workspace.
import {
  type RenameFilesParams,
  SymbolKind,
  type WorkspaceEdit,
  type WorkspaceSymbolParams,
} from 'vscode-languageserver';
import { ancestors, byPath, child, dirname } from '../../base/paths';
import { attempt } from '../../disk/file-system';
import { Lines } from '../../document/lines';
import { step, type Steps, stepThrough } from '../../engine/steps';
import { Watch } from '../../engine/watch';
import { flavourEditsForMoves } from '../../features/move-flavours';
import { editsForMoves, mayConcern, type Move } from '../../features/moves';
import { symbolsMatching } from '../../features/workspace-symbols';
import { MAX_CONFIG_BYTES } from '../../workspace/policy';
import { type FileEdit, toLocation, toTextEdits, toWorkspaceEdit } from '../convert';
import { guard, revalidated } from '../guard';
import type { Session } from '../session';

const MAX_SYMBOLS = 1000;

/** A workspace folder may lie inside a package, whose manifest the index then lacks. */
function manifestsAboveRoots(session: Session, moves: readonly Move[]): string[] {
  const { disk, fileNames } = session.workspace;
  const above = new Set(moves.flatMap(({ from }) => (disk.isRemote(from) ? [] : ancestors(dirname(from)))));
  return [...above]
    .filter((folder) => session.rootOf(folder) === undefined)
    .flatMap((folder) => [...fileNames].map((name) => child(folder, name)))
    .filter((path) => attempt(() => disk.stat(path)?.kind) === 'file');
}

function editsInConfigs({ workspace }: Session, moves: readonly Move[]): FileEdit[] {
  const paths = new Set(moves.flatMap(({ from }) => workspace.policyFor(from).file?.path ?? []));
  return [...paths].flatMap((path) => {
    const text = workspace.disk.text(path, MAX_CONFIG_BYTES) ?? '';
    const edits = flavourEditsForMoves(path, text, moves);
    return edits.length > 0 ? { path, edits: toTextEdits(new Lines(text), edits) } : [];
  });
}

function* editForMoves(session: Session, moves: readonly Move[]): Steps<WorkspaceEdit | null> {
  const { workspace } = session;
  const indexed = [...workspace.index.summaries.values()].filter((summary) => mayConcern(summary, moves));
  const concerned = [...indexed.map(({ path }) => path), ...(yield* step(() => manifestsAboveRoots(session, moves)))];
  const paths = [...new Set(concerned.map((path) => session.documentFor(path)?.path ?? path))];
  const changes = yield* stepThrough(paths, (path) => {
    const context = workspace.contextAt(path);
    const edits = context ? editsForMoves(context, moves) : [];
    return context && edits.length > 0 ? { path, edits: toTextEdits(context.manifest.lines, edits) } : [];
  });
  const all = [...changes.flat(), ...(yield* step(() => editsInConfigs(session, moves)))];
  return all.length > 0 ? (toWorkspaceEdit(session, all) ?? null) : null;
}

export function handleWorkspace(session: Session): void {
  const { connection, workspace } = session;
  connection.workspace.onWillRenameFiles(
    guard(session, 'move', async ({ files }: RenameFilesParams, token) => {
      const moves = files.flatMap(({ oldUri, newUri }) => {
        const [from, to] = [session.pathOf(oldUri), session.pathOf(newUri)];
        return from === undefined || to === undefined ? [] : { from, to };
      });
      await session.run(workspace.revalidate('local'), token);
      return session.run(
        revalidated(
          Watch.ofSteps(() => editForMoves(session, moves)),
          (edit) => edit !== null,
        ),
        token,
      );
    }),
  );
  connection.onWorkspaceSymbol(
    guard(session, 'symbol search', async ({ query }: WorkspaceSymbolParams, token) => {
      await session.run(workspace.revalidate('local'), token);
      const summaries = [...workspace.index.summaries.values()].sort(byPath);
      const found = await session.run(
        stepThrough(summaries, (summary) => symbolsMatching(query, summary)),
        token,
      );
      return found
        .flat()
        .slice(0, MAX_SYMBOLS)
        .map(({ name, isPackage, detail, location }) => ({
          name,
          kind: isPackage ? SymbolKind.Package : SymbolKind.Key,
          containerName: detail,
          location: toLocation(session, location()),
        }));
    }),
  );
}
