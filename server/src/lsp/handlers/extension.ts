import { type CancellationToken, MessageType } from 'vscode-languageserver';
import { child, isAbsolute, relative } from '../../base/paths';
import { printable } from '../../base/wording';
import { versionBumps } from '../../features/bump-version';
import { planPackage } from '../../features/new-package';
import { describeNewKey, newKeyIn } from '../../features/pack/new-key';
import { isReadable, preview } from '../../features/preview/preview';
import { comparisonSection } from '../../features/release/section';
import { starterTitle } from '../../features/starters';
import { checkedAt } from '../../workspace/findings';
import { manifestAt } from '../../workspace/manifests';
import { toTextEdits } from '../convert';
import { answer, guard, prepare, refusal } from '../guard';
import type { CreatedPackage, Requests } from '../protocol';
import type { Publisher } from '../publisher';
import { statusOf } from '../report';
import type { Session } from '../session';
import { chooseFlavour } from '../sync';
import { toPath, toUri } from '../uris';
import { packingOf, packPackage, packRefusal } from './pack';
import { findPackages, validate } from './packages';
import { Releases } from './release';

type Handler<Method extends keyof Requests> = (
  params: Requests[Method]['params'],
  token: CancellationToken,
) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;

async function createPackage(
  session: Session,
  { flavour, starter: index, folder: uri }: Requests['waybill/create']['params'],
): Promise<CreatedPackage> {
  const format = session.platform.formats.find(({ id }) => id === flavour);
  const starter = format?.starters[index];
  const folder = toPath(uri);
  if (!format || !starter) throw refusal('There is no such kind of package.');
  if (folder === undefined || !isAbsolute(folder)) throw refusal('A package needs a folder.');
  session.workspace.disk.invalidate([folder]);
  const { missing, kept, provenance } = await answer(session, () =>
    planPackage(session.workspace, format, starter, folder),
  );
  await session.createFiles(missing);
  return {
    uri: toUri(child(folder, format.fileName)),
    kept: kept.map((path) => relative(folder, path)),
    madeUp: provenance.found.length > 0 ? provenance.madeUp : undefined,
    nextStep: starter.nextStep,
  };
}

/** The requests of Waybill's own extension. */
export function handleExtension(session: Session, publisher: Publisher): void {
  const { workspace } = session;
  const on = <Method extends keyof Requests>(method: Method, handler: Handler<Method>): void => {
    session.connection.onRequest(method, guard(session, method, handler));
  };

  on('waybill/packages', ({ uri }, token) => session.run(findPackages(session, uri), token));
  on('waybill/validate', ({ uris }, token) => session.run(validate(session, publisher, uris), token));
  on('waybill/preview', async ({ uri }, token) => {
    await prepare(session, 'index', token);
    return answer(
      session,
      () => {
        const checked = checkedAt(workspace, session.pathOf(uri) ?? '');
        if (!checked) return null;
        const { manifest, findings, unchecked } = checked;
        return { preview: preview(workspace.contextOf(manifest), findings, unchecked), readable: isReadable(manifest) };
      },
      token,
    );
  });
  on('waybill/status', ({ uri }) => {
    const path = session.pathOf(uri);
    return path === undefined ? { uri } : answer(session, () => ({ ...statusOf(session, path), uri }));
  });
  on('waybill/choose', async ({ uri, flavour }) => {
    const document = session.documentAt(uri);
    if (!document) throw refusal('The document is no longer open.');
    chooseFlavour(workspace, document.path, flavour);
    await publisher.checkOpen(document.path);
    return null;
  });
  on('waybill/flavours', () =>
    session.platform.formats.map((format) => {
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
  const releases = new Releases(session);
  on('waybill/tags', ({ uri }) => releases.tags(uri));
  on('waybill/compare', async ({ uri, base }, token) => {
    await session.run(workspace.revalidate('local'), token);
    return comparisonSection(base, await session.run(releases.compare(uri, base), token));
  });
  on('waybill/keygen', async ({ uri, folder }) => {
    const [manifest, path] = [
      await answer(session, () => manifestAt(workspace, session.pathOf(uri) ?? '')),
      toPath(folder),
    ];
    if (!manifest || path === undefined || !session.platform.packer) {
      throw refusal('A key needs a package and a folder on a disk.');
    }
    const key = newKeyIn(workspace, session.platform.packer(), manifest.format, path);
    const message = describeNewKey(key, printable).join(' ');
    await session.connection.sendNotification('window/showMessage', { type: MessageType.Info, message });
    return toUri(key.secret);
  });
  on('waybill/create', (params) => createPackage(session, params));
  on('waybill/packing', ({ uri }) => answer(session, () => packingOf(session, uri)));
  on('waybill/packRefusal', ({ uri }, token) => packRefusal(session, publisher, uri, token));
  on('waybill/gpgKeys', () => session.platform.packer?.().gpgKeys() ?? []);
  on('waybill/pack', (params, token) => packPackage(session, publisher, params, token));
  on('waybill/bumps', async ({ uri, wanted }) => {
    const manifest = await answer(session, () => manifestAt(workspace, session.pathOf(uri) ?? ''));
    if (!manifest) throw refusal('This is not a Waybill manifest.');
    const next = versionBumps(manifest, wanted);
    if (typeof next === 'string') throw refusal(next);
    return {
      current: next.current,
      bumps: next.bumps.map((bump) => ({ ...bump, edits: toTextEdits(manifest.lines, bump.edits) })),
    };
  });
}
