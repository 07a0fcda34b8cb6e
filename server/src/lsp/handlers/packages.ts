// Finding and validating packages, for the extension's commands.
import type { CancellationToken } from 'vscode-languageserver';
import { ancestors, basename, byPath, child, dirname, isAbsolute, isWithin } from '../../base/paths';
import { printable, shorten } from '../../base/wording';
import { type Format, redact } from '../../core/format';
import { countAt } from '../../core/rule';
import { packageName } from '../../core/symbols';
import type { Snapshot } from '../../workspace/snapshot';
import type { Job } from '../background';
import { stopIfCancelled } from '../guard';
import { scanWorkspace } from '../indexer';
import type { PackageInfo, Validation } from '../protocol';
import type { Publisher } from '../publisher';
import type { Session } from '../session';

const MAX_NAME = 64;
const PROGRESS_EVERY = 100;

const infoOf = (session: Session, path: string, name: string, format: Format): PackageInfo => ({
  uri: session.uriOf(path),
  name: printable(shorten(redact(format, name), MAX_NAME)),
  flavour: format.id,
  format: format.title,
});

export async function findPackages(session: Session, uri: string | undefined): Promise<PackageInfo[]> {
  const { fileNames, index } = session.workspace;
  const packagesAt = (snapshot: Snapshot, paths: readonly string[]): PackageInfo[] =>
    paths
      .flatMap((path) => session.manifestAt(path, snapshot) ?? [])
      .map((manifest) => infoOf(session, manifest.path, packageName(manifest), manifest.format));
  const packagesIn = (snapshot: Snapshot, folder: string): PackageInfo[] =>
    packagesAt(
      snapshot,
      [...fileNames]
        .map((name) => child(folder, name))
        .filter((path) => session.isOpen(path) || snapshot.disk.has(folder, basename(path))),
    );
  const packagesUnder = async (folder?: string): Promise<PackageInfo[]> => {
    await session.background.idle;
    const summaries = [...index.summaries.values()].filter(
      ({ path }) => folder === undefined || isWithin(folder, path),
    );
    return summaries.sort(byPath).map(({ path, name, format }) => infoOf(session, path, name, format));
  };

  if (uri === undefined) return packagesUnder();
  const path = session.pathOf(uri);
  if (path === undefined || !isAbsolute(path)) {
    return session.settled((snapshot) => packagesAt(snapshot, path ? [path] : []));
  }
  const isFolder = await session.settled(() => session.files.stat(path)?.kind === 'folder');
  const own = await session.settled((snapshot) =>
    isFolder ? packagesIn(snapshot, path) : packagesAt(snapshot, fileNames.has(basename(path)) ? [path] : []),
  );
  const found = own.length === 0 && isFolder ? await packagesUnder(session.identityOf(path)) : own;
  if (found.length > 0) return found;
  const root = session.rootOf(path);
  const above = ancestors(dirname(path)).filter((folder) => root === undefined || isWithin(root, folder));
  return session.settled(
    (snapshot) => above.map((folder) => packagesIn(snapshot, folder)).find((packages) => packages.length > 0) ?? [],
  );
}

function* untilCancelled(job: Job, token: CancellationToken): Job {
  for (const step of job) {
    if (token.isCancellationRequested) return;
    yield step;
  }
}

/** Reads the disk afresh, the other packages too, since findings rest on them. */
export async function validate(
  session: Session,
  publisher: Publisher,
  uris: readonly string[] | undefined,
  token: CancellationToken,
): Promise<Validation[]> {
  const validations = new Map<string, Validation>();
  const unfinished: string[] = [];
  function* checking(paths: readonly string[]): Job {
    for (const [done, path] of paths.entries()) {
      if (done % PROGRESS_EVERY === 0) session.notify('waybill/progress', { done, total: paths.length });
      const checked = yield* publisher.check(path, true);
      if (!checked) continue;
      const { manifest, findings } = checked;
      if (session.memories.get(path)?.isBusy) unfinished.push(path);
      yield validations.set(path, {
        ...infoOf(session, path, packageName(manifest), manifest.format),
        errors: countAt('error', findings),
        warnings: countAt('warning', findings),
        infos: countAt('info', findings),
      });
    }
  }
  function* afresh(): Job {
    session.memories.events++;
    session.files.remote.forget();
    for (const document of session.documents.values()) document.forget();
    yield* scanWorkspace(session);
    yield* checking(
      uris?.flatMap((uri) => session.pathOf(uri) ?? []) ?? [...session.workspace.index.summaries.keys()].sort(),
    );
  }
  await session.background.add(untilCancelled(afresh(), token));
  while (unfinished.length > 0 && !token.isCancellationRequested) {
    await session.memories.lane.idle;
    await session.background.add(untilCancelled(checking(unfinished.splice(0)), token));
  }
  stopIfCancelled(token);
  return [...validations.values()];
}
