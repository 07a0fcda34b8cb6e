import type { Archive, ArchivePlan } from '../../core/archive';
import type { Context } from '../../core/context';
import type { PackageFiles } from '../../core/package-files';
import { longQuery, type QueryScope } from '../../engine/query';
import { type Shipment, shipmentOf } from './shipment';

// The preview follows typing, so it gives up sooner than packing does.
const MAX_SEARCHED = 5000;

interface Planned extends QueryScope {
  readonly files: PackageFiles;
  readonly archive: Archive;
  readonly plan: ArchivePlan;
}

const shipmentFor = longQuery(({ files, archive, plan }: Planned) =>
  shipmentOf(files, archive, plan, { maxEntries: MAX_SEARCHED }),
);

/** What would ship, as far as a quick look tells. Undefined for a package without an archive. */
export function quickShipment({ manifest, files }: Context): Shipment | undefined {
  const { shipping } = manifest.format;
  const plan = typeof shipping === 'string' ? undefined : shipping.plan(manifest.root);
  if (!files || files.archive || !plan || typeof shipping === 'string') return undefined;
  const id = [files.id, plan.name, plan.layout, plan.needed];
  return shipmentFor({ engine: files.engine, id, files, archive: shipping, plan });
}
