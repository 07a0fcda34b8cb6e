import { type CancellationToken, FileChangeType } from 'vscode-languageserver/node';
import { child, isAbsolute, relative } from '../../base/paths';
import { versionBumps } from '../../features/bump-version';
import { planPackage } from '../../features/new-package';
import { isReadable, preview } from '../../features/preview';
import { starterTitle } from '../../features/starters';
import { attempt, FileError } from '../../workspace/file-system';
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

function createPackage(
  session: Session,
  { flavour, starter: index, folder: uri }: Requests['waybill/create']['params'],
): CreatedPackage {
  const { host } = session;
  const format = host.formats.find(({ id }) => id === flavour);
  const starter = format?.starters[index];
  const folder = toPath(uri);
  if (!format || !starter) throw refusal('There is no such kind of package.');
  if (folder === undefined || !isAbsolute(folder)) throw refusal('A package needs a folder on disk.');
  const result = attempt(() => {
    const { missing, kept } = planPackage(session.survey().disk, format, starter, folder);
    for (const [path, content] of missing) host.createFile(path, content);
    return kept.map((path) => relative(folder, path));
  });
  if (result instanceof FileError) throw refusal(`${result.message}, so no package was written.`);
  return { uri: toUri(child(folder, format.fileName)), kept: result, nextStep: starter.nextStep };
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
    const subject = session.subjectAt(toPath(uri));
    return subject
      ? {
          preview: preview(subject.context, subject.survey.check(subject.context)),
          readable: isReadable(subject.manifest),
        }
      : null;
  });
  on('waybill/status', ({ uri }) => {
    const [survey, path] = [session.survey(), toPath(uri)];
    return path === undefined ? { uri } : statusOf(survey, path, uri, session.manifestAt(path, survey));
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
  on('waybill/create', (params) => {
    const created = createPackage(session, params);
    sync.filesChanged([{ uri: created.uri, type: FileChangeType.Created }]);
    return created;
  });
  on('waybill/bumps', ({ uri }) => {
    const manifest = session.subjectAt(toPath(uri))?.manifest;
    if (!manifest) throw refusal('This is not a Waybill manifest.');
    const next = versionBumps(manifest);
    if (typeof next === 'string') throw refusal(next);
    return {
      current: next.current,
      bumps: next.bumps.map((bump) => ({ ...bump, edits: toTextEdits(manifest.lines, bump.edits) })),
    };
  });
}
