import type { CancellationToken } from 'vscode-languageserver';
import { dirname } from '../../base/paths';
import { printable } from '../../base/wording';
import type { Context } from '../../core/context';
import { countAt } from '../../core/rule';
import type { Packer } from '../../features/pack/packer';
import { preparePacking } from '../../features/pack/prepare';
import { describeLeftOut, filesOf, type Shipment } from '../../features/pack/shipment';
import { type CheckResult, resultOf } from '../../workspace/findings';
import { answer, refusal } from '../guard';
import type { Packed, Packing, PackRefusal, Requests } from '../protocol';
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

interface Readied extends Pick<CheckResult, 'manifest' | 'findings' | 'unchecked'> {
  readonly shipment: Shipment;
  readonly packer: Packer;
  readonly key: string | undefined;
}

/** Checks the package as it is now, and finds what would ship. */
async function ready(
  session: Session,
  publisher: Publisher,
  { uri, key: keyName }: Requests['waybill/pack']['params'],
  token: CancellationToken,
): Promise<Readied | PackRefusal> {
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

  return { manifest, findings, unchecked, shipment, packer: platform.packer(), key: keyFile ?? keyName };
}

export async function packRefusal(
  session: Session,
  publisher: Publisher,
  uri: string,
  token: CancellationToken,
): Promise<PackRefusal | null> {
  const readied = await ready(session, publisher, { uri }, token);
  return 'refusals' in readied ? readied : null;
}

export async function packPackage(
  session: Session,
  publisher: Publisher,
  params: Requests['waybill/pack']['params'],
  token: CancellationToken,
): Promise<Packed> {
  const readied = await ready(session, publisher, params, token);
  if ('refusals' in readied) return readied;
  const { manifest, findings, unchecked, shipment, packer, key } = readied;
  const controller = new AbortController();
  const listener = token.onCancellationRequested(() => controller.abort());
  let told = 0;
  const onProgress = (done: number): void => {
    const percent = Math.floor(done * 100);
    if (percent > told) session.notify('waybill/packProgress', { uri: params.uri, percent: (told = percent) });
  };
  const order = {
    manifest,
    shipment,
    out: dirname(manifest.path),
    key,
    signal: controller.signal,
    onProgress,
  };
  const result = await packer.write([order]);
  listener.dispose();
  if ('failure' in result) throw refusal(`${result.failure} No archive is written.`);
  if ('refusals' in result) return { refusals: result.refusals, hasErrors: false };
  const [written] = result.written;
  if (!written) throw refusal('No archive is written.');
  return {
    uri: toUri(written.path),
    signed: written.signer && `Signed by ${printable(written.signer.name)}. ${written.signer.advice}`,
    remarks: written.remarks,
    files: filesOf(shipment).length,
    size: written.size,
    leftOut: describeLeftOut(shipment),
    warnings: countAt('warning', findings),
    unchecked: unchecked.map(({ message }) => message),
  };
}
