import type { Context } from '../../core/context';
import { redact } from '../../core/format';
import type { Manifest } from '../../core/manifest';
import { countAt, type Finding } from '../../core/rule';
import { packageName } from '../../core/symbols';
import type { UncheckedPlace } from '../../core/unchecked';
import { isUnderstood } from '../../document/document';
import type { Block, Preview } from '../../preview/model';
import { quickShipment } from '../pack/quick-shipment';
import { uncheckedSection } from '../unchecked';
import { previewBuilder } from './builder';
import { shipsBlocks } from './what-ships';

const hasContent = (block: Block): boolean =>
  block.kind !== 'list' || block.items.length > 0 || block.empty !== undefined;

/** False while the text is so broken that a preview of it would be a guess. */
export const isReadable = ({ document, storage }: Manifest): boolean =>
  document.root?.type === 'object' && !storage.oversized && !document.tooDeep && document.problems.every(isUnderstood);

/** Masks secrets in every string of a model, in place. */
function redactAll(manifest: Manifest, model: object): void {
  for (const [key, value] of Object.entries<unknown>({ ...model })) {
    if (typeof value === 'string' && key !== 'path' && key !== 'icon') {
      Reflect.set(model, key, redact(manifest.format, value));
    } else if (typeof value === 'object' && value !== null) redactAll(manifest, value);
  }
}

export function preview(
  context: Context,
  findings: readonly Finding[],
  unchecked: readonly UncheckedPlace[] = [],
): Preview {
  const { manifest } = context;
  const { format } = manifest;
  const builder = previewBuilder(context, findings);
  const { title = packageName(manifest), switches = [], sections } = format.buildPreview(builder);
  // The parts that the format's own sections have not drawn.
  const inert = { title: 'Also without effect yet', blocks: builder.notes(manifest.root) };
  const shipment = quickShipment(context);
  const ships = { title: 'What ships', blocks: shipment ? shipsBlocks(shipment) : [] };
  const model = {
    title,
    flavour: format.id,
    format: format.title,
    errors: countAt('error', findings),
    warnings: countAt('warning', findings),
    unchecked: unchecked.length,
    obstacles: shipment?.obstacles.length ?? 0,
    switches: switches.filter(({ options }) => options.length > 1),
    sections: [...sections, ships, inert, uncheckedSection(context, unchecked)]
      .map((section) => ({ ...section, blocks: section.blocks.filter(hasContent) }))
      .filter(({ blocks }) => blocks.length > 0),
  };
  if (format.secrets) redactAll(manifest, model);
  return model;
}
