import { type CancellationToken, MessageType } from 'vscode-languageserver';
import { printable } from '../../base/wording';
import { versionBumps } from '../../features/bump-version';
import { describeNewKey, newKeyIn } from '../../features/pack/new-key';
import { isReadable, preview } from '../../features/preview/preview';
import { comparisonSection } from '../../features/release/section';
import { checkedAt } from '../../workspace/findings';
import { manifestAt } from '../../workspace/manifests';
import { toTextEdits } from '../convert';
import { answer, guard, prepare, refusal } from '../guard';
import type { Requests } from '../protocol';
import type { Publisher } from '../publisher';
import { statusOf } from '../report';
import type { Session } from '../session';
import { chooseFlavour } from '../sync';
import { toPath, toUri } from '../uris';
import { createPackage, listFlavours, questionsFor } from './new-package';
import { packingOf, packPackage, packRefusal } from './pack';
import { findPackages, validate } from './packages';
import { Releases } from './release';

type Handler<Method extends keyof Requests> = (
  params: Requests[Method]['params'],
  token: CancellationToken,
) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;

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
  on('waybill/flavours', ({ folder }) => listFlavours(session, folder));
  on('waybill/questions', (params) => questionsFor(session, params));
  on('waybill/create', (params, token) => createPackage(session, params, token));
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
