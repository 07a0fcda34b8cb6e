// The requests behind the extension's New Package.
import type { CancellationToken } from 'vscode-languageserver';
import { child, isAbsolute, relative } from '../../base/paths';
import type { Format, Starter } from '../../core/format';
import { type OpenQuestions, openQuestions, planPackage, signOf } from '../../features/new-package';
import { starterTitle } from '../../features/starters';
import { answer, refusal } from '../guard';
import type { CreatedPackage, FlavourInfo, NewPackage } from '../protocol';
import type { Session } from '../session';
import { toPath, toUri } from '../uris';

export function listFlavours(session: Session, uri: string | undefined): Promise<FlavourInfo[]> {
  const folder = uri === undefined ? undefined : toPath(uri);
  return answer(session, () =>
    session.platform.formats.map((format) => ({
      id: format.id,
      title: format.title,
      fileName: format.fileName,
      summary: format.about.summary,
      starters: format.starters.map((starter) => starterTitle(format, starter)),
      suggestedBy: folder && signOf(session.workspace, format, folder),
    })),
  );
}

function resolve(session: Session, params: NewPackage): { format: Format; starter: Starter; folder: string } {
  const format = session.platform.formats.find(({ id }) => id === params.flavour);
  const starter = format?.starters[params.starter];
  const folder = toPath(params.folder);
  if (!format || !starter) throw refusal('There is no such kind of package.');
  if (folder === undefined || !isAbsolute(folder)) throw refusal('A package needs a folder.');
  session.workspace.disk.invalidate([folder]);
  return { format, starter, folder };
}

export function questionsFor(session: Session, params: NewPackage): Promise<OpenQuestions> {
  const { format, starter, folder } = resolve(session, params);
  return answer(session, () => openQuestions(session.workspace, format, starter, folder, params.id));
}

export async function createPackage(
  session: Session,
  params: NewPackage,
  token: CancellationToken,
): Promise<CreatedPackage> {
  const { workspace } = session;
  const { format, starter, folder } = resolve(session, params);
  // A setting that another package declares is not declared again.
  await session.run(workspace.index.update(), token);
  const { missing, kept, provenance, nextStep } = await answer(session, () =>
    planPackage(workspace, format, starter, folder, params),
  );
  await session.createFiles(missing);
  return {
    ...provenance,
    uri: toUri(child(folder, format.fileName)),
    kept: kept.map((path) => relative(folder, path)),
    nextStep,
  };
}
