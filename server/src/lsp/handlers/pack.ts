import type { CancellationToken } from 'vscode-languageserver';
import type { Context } from '../../core/context';
import { countAt } from '../../core/rule';
import { preparePacking } from '../../features/pack/prepare';
import { describeLeftOut, filesOf } from '../../features/pack/shipment';
import { resultOf } from '../../workspace/findings';
import { answer, refusal } from '../guard';
import type { Packed, Packing, Requests } from '../protocol';
import type { Publisher } from '../publisher';
import type { Session } from '../session';
import { toPath, toUri } from '../uris';
import { validate } from './packages';

function contextAt(session: Session, uri: string): Context {
  const context = session.workspace.contextAt(session.pathOf(uri) ?? '');
  if (!context) throw refusal('This is not a Waybill manifest.');
  return context;
}

export function packingOf(session: Session, uri: string): Packing | string {
  const { shipping } = contextAt(session, uri).manifest.format;
  return typeof shipping === 'string' ? shipping : { key: shipping.key, unsignedWarning: shipping.unsignedWarning };
}

export async function packPackage(
  session: Session,
  publisher: Publisher,
  { uri, key: keyName }: Requests['waybill/pack']['params'],
  token: CancellationToken,
): Promise<Packed> {
  const { workspace, platform } = session;
  await session.run(validate(session, publisher, [uri]), token);
  const { context, findings, unchecked } = await answer(
    session,
    () => {
      const current = contextAt(session, uri);
      return { context: current, ...resultOf(workspace, current) };
    },
    token,
  );
  const { manifest, files } = context;
  const archive = manifest.format.shipping;
  if (typeof archive === 'string') throw refusal(archive);
  if (!platform.packer || !files || files.isRemote) throw refusal('Only a package on a disk can be packed.');

  const keyFile = archive.key === 'file' && keyName !== undefined ? toPath(keyName) : undefined;
  const { shipment, refusals } = await session.run(
    preparePacking(context, findings, archive, { formats: platform.formats, keyFile }),
    token,
  );
  if (!shipment || refusals.length > 0) return { refusals, hasErrors: countAt('error', findings) > 0 };

  const controller = new AbortController();
  const listener = token.onCancellationRequested(() => controller.abort());
  let told = 0;
  const onProgress = (done: number): void => {
    const percent = Math.floor(done * 100);
    if (percent > told) session.notify('waybill/packProgress', { uri, percent: (told = percent) });
  };
  const order = {
    manifest,
    shipment,
    out: files.folder,
    key: keyFile ?? keyName,
    signal: controller.signal,
    onProgress,
  };
  const result = await platform.packer().write(order);
  listener.dispose();
  if ('failure' in result) throw refusal(`${result.failure} No archive is written.`);
  return {
    uri: toUri(result.path),
    files: filesOf(shipment).length,
    size: result.size,
    leftOut: describeLeftOut(shipment),
    warnings: countAt('warning', findings),
    unchecked: unchecked.map(({ message }) => message),
  };
}
