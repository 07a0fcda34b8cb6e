import { byteSize, count } from '../../base/wording';
import type { Archive, ArchivePlan } from '../../core/archive';
import type { Context } from '../../core/context';
import type { PackageFiles } from '../../core/package-files';
import { longQuery, type Scope } from '../../engine/query';
import { type Block, type Item, plainList, type Section } from '../../preview/model';
import { describeLeftOut, describeObstacle, filesOf, type Shipment, shipmentOf } from '../pack/shipment';

// The preview's "What ships".

// The preview follows typing, so it gives up sooner than packing does.
const MAX_SEARCHED = 5000;
const MAX_SHOWN = 30;

interface Planned extends Scope {
  readonly files: PackageFiles;
  readonly archive: Archive;
  readonly plan: ArchivePlan;
}

const shipmentFor = longQuery(({ files, archive, plan }: Planned) =>
  shipmentOf(files, archive, plan, { maxEntries: MAX_SEARCHED }),
);

function fileItems(shipment: Shipment): Item[] {
  const files = filesOf(shipment);
  const items = files
    .slice(0, MAX_SHOWN)
    .map(({ path, size }): Item => ({ label: path, literal: true, detail: byteSize(size) }));
  return files.length > MAX_SHOWN ? [...items, { label: `and ${files.length - MAX_SHOWN} more` }] : items;
}

function blocksFor(shipment: Shipment): Block[] {
  const { plan, size, leftOut, obstacles, isWhole } = shipment;
  const amount = `${isWhole ? '' : 'more than '}${count(filesOf(shipment).length, 'file')}, ${byteSize(size)} before compression`;
  const stops = obstacles.slice(0, MAX_SHOWN).map((obstacle): Item => ({
    label: 'It cannot be packed',
    problem: describeObstacle(obstacle),
    severity: 'error',
  }));
  return [
    plainList([...stops, ...fileItems(shipment)], { caption: `${plan.name}: ${amount}` }),
    plainList(leftOut.length > 0 ? [{ label: 'Left out', detail: describeLeftOut(shipment) }] : []),
  ];
}

export function shipsSection({ manifest, files }: Context): Section {
  const { shipping } = manifest.format;
  const plan = typeof shipping === 'string' ? undefined : shipping.plan(manifest.root);
  if (!files || !plan || typeof shipping === 'string') return { title: 'What ships', blocks: [] };

  const id = [files.id, plan.name, plan.layout];
  const shipment = shipmentFor({ engine: files.engine, id, files, archive: shipping, plan });
  return { title: 'What ships', blocks: blocksFor(shipment) };
}
