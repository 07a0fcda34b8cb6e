// Finding and validating packages, for the extension's commands.
import { ancestors, basename, byPath, child, dirname, isAbsolute, isWithin } from '../../base/paths';
import { printable, shorten } from '../../base/wording';
import { type Format, redact } from '../../core/format';
import { countAt } from '../../core/rule';
import { packageName } from '../../core/symbols';
import { step, type Steps } from '../../engine/steps';
import { Watch } from '../../engine/watch';
import { quickShipment } from '../../features/pack/quick-shipment';
import { describeObstacle } from '../../features/pack/shipment';
import { manifestAt } from '../../workspace/manifests';
import { revalidated } from '../guard';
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

function packagesAt(session: Session, paths: readonly string[]): PackageInfo[] {
  return paths
    .flatMap((path) => manifestAt(session.workspace, path) ?? [])
    .map((manifest) => infoOf(session, manifest.path, packageName(manifest), manifest.format));
}

function packagesIn(session: Session, folder: string): PackageInfo[] {
  const { fileNames, disk, buffers } = session.workspace;
  const names = [...fileNames].filter((name) => buffers.get(child(folder, name)) ?? disk.has(folder, name));
  return packagesAt(
    session,
    names.map((name) => child(folder, name)),
  );
}

function* packagesUnder(session: Session, folder?: string): Steps<PackageInfo[]> {
  const { index } = session.workspace;
  yield* index.update();
  return [...index.summaries.values()]
    .filter(({ path }) => folder === undefined || isWithin(folder, path))
    .sort(byPath)
    .map(({ path, name, format }) => infoOf(session, path, name, format));
}

export function* findPackages(session: Session, uri: string | undefined): Steps<PackageInfo[]> {
  if (uri === undefined) return yield* packagesUnder(session);
  const { workspace } = session;
  const look = <T>(compute: () => T): Steps<T> => revalidated(Watch.of(compute));
  const path = session.pathOf(uri);
  if (path === undefined || !isAbsolute(path)) return yield* look(() => packagesAt(session, path ? [path] : []));
  const isFolder = yield* look(() => workspace.disk.stat(path)?.kind === 'folder');
  const own = yield* look(() =>
    isFolder ? packagesIn(session, path) : packagesAt(session, workspace.fileNames.has(basename(path)) ? [path] : []),
  );
  const found = own.length === 0 && isFolder ? yield* packagesUnder(session, workspace.identityOf(path)) : own;
  if (found.length > 0) return found;
  const root = session.rootOf(path);
  const above = ancestors(dirname(path)).filter((folder) => root === undefined || isWithin(root, folder));
  return yield* look(() => above.map((folder) => packagesIn(session, folder)).find((each) => each.length > 0) ?? []);
}

/** Revalidates the whole workspace first, since findings rest on the other packages too. */
export function* validate(session: Session, publisher: Publisher, uris?: readonly string[]): Steps<Validation[]> {
  const { workspace } = session;
  yield* workspace.revalidate('remote');
  const asked = uris?.flatMap((uri) => session.pathOf(uri) ?? []);
  session.scope.setValidated(asked);
  const paths = asked ?? workspace.index.paths();
  const validations: Validation[] = [];
  for (const [done, path] of paths.entries()) {
    if (done % PROGRESS_EVERY === 0) session.notify('waybill/progress', { done, total: paths.length });
    yield;
    const { checked } = yield* publisher.validate(session.documentFor(path)?.path ?? path);
    if (!checked) continue;
    const { manifest, findings, unchecked } = checked;
    const shipment = yield* step(() => quickShipment(workspace.contextOf(manifest)));
    validations.push({
      obstacles: shipment?.obstacles.map(describeObstacle) ?? [],
      ...infoOf(session, path, packageName(manifest), manifest.format),
      errors: countAt('error', findings),
      warnings: countAt('warning', findings),
      infos: countAt('info', findings),
      unchecked: unchecked.map(({ message }) => message),
    });
  }
  return validations;
}
