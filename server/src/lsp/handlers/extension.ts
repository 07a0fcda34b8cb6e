import { type CancellationToken, FileChangeType } from 'vscode-languageserver';
import { child, isAbsolute, relative } from '../../base/paths';
import { versionBumps } from '../../features/bump-version';
import { planPackage } from '../../features/new-package';
import { isReadable, preview } from '../../features/preview';
import { starterTitle } from '../../features/starters';
import { toTextEdits } from '../convert';
import { awaitIndex, guard, refusal } from '../guard';
import type { CreatedPackage, Requests } from '../protocol';
import { type Publisher, statusOf } from '../publisher';
import type { Session } from '../session';
import type { Sync } from '../sync';
import { toPath, toUri } from '../uris';
import { findPackages, validate } from './packages';

type Handler<Method extends keyof Requests> = (
  params: Requests[Method]['params'],
  token: CancellationToken,
) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;

async function createPackage(
  session: Session,
  { flavour, starter: index, folder: uri }: Requests['waybill/create']['params'],
): Promise<CreatedPackage> {
  const format = session.host.formats.find(({ id }) => id === flavour);
  const starter = format?.starters[index];
  const folder = toPath(uri);
  if (!format || !starter) throw refusal('There is no such kind of package.');
  if (folder === undefined || !isAbsolute(folder)) throw refusal('A package needs a folder.');
  const { missing, kept } = await session.settled(({ disk }) => planPackage(disk, format, starter, folder));
  for (const [path, content] of missing) await session.files.create(path, content);
  return {
    uri: toUri(child(folder, format.fileName)),
    kept: kept.map((path) => relative(folder, path)),
    nextStep: starter.nextStep,
  };
}

/** The requests of Waybill's own extension. */
export function handleExtension(session: Session, publisher: Publisher, sync: Sync): void {
  const on = <Method extends keyof Requests>(method: Method, handler: Handler<Method>): void => {
    session.connection.onRequest(method, guard(session, method, handler));
  };

  on('waybill/packages', ({ uri }) => findPackages(session, uri));
  on('waybill/validate', ({ uris }, token) => validate(session, publisher, uris, token));
  on('waybill/preview', async ({ uri }) => {
    await awaitIndex(session, 'brief');
    return session.settled((snapshot) => {
      const loaded = session.loadedAt(session.pathOf(uri), snapshot);
      return loaded
        ? { preview: preview(loaded.context, snapshot.check(loaded.context)), readable: isReadable(loaded.manifest) }
        : null;
    });
  });
  on('waybill/status', ({ uri }) => {
    const path = session.pathOf(uri);
    return path === undefined
      ? { uri }
      : session.settled((snapshot) => ({
          ...statusOf(session, snapshot, path, session.manifestAt(path, snapshot)),
          uri,
        }));
  });
  on('waybill/choose', async ({ uri, flavour }) => {
    const document = session.documentAt(uri);
    if (!document) throw refusal('The document is no longer open.');
    document.chosenFlavour = flavour;
    document.forget();
    await session.complete(publisher.check(document.path));
    return null;
  });
  on('waybill/flavours', () =>
    session.host.formats.map((format) => {
      const { id, title, about, fileName } = format;
      return {
        id,
        title,
        fileName,
        summary: about.summary,
        starters: format.starters.map((starter) => starterTitle(format, starter)),
      };
    }),
  );
  on('waybill/create', async (params) => {
    const created = await createPackage(session, params);
    sync.filesChanged([{ uri: created.uri, type: FileChangeType.Created }]);
    return created;
  });
  on('waybill/bumps', async ({ uri }) => {
    const manifest = await session.settled((snapshot) => session.loadedAt(session.pathOf(uri), snapshot)?.manifest);
    if (!manifest) throw refusal('This is not a Waybill manifest.');
    const next = versionBumps(manifest);
    if (typeof next === 'string') throw refusal(next);
    return {
      current: next.current,
      bumps: next.bumps.map((bump) => ({ ...bump, edits: toTextEdits(manifest.lines, bump.edits) })),
    };
  });
}
