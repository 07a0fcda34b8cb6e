import { count } from '../../base/wording';
import type { Archive } from '../../core/archive';
import type { Context } from '../../core/context';
import { countAt, type Finding } from '../../core/rule';
import type { Steps } from '../../engine/steps';
import { describeObstacle, type Shipment, shipmentOf, type ShipmentOptions } from './shipment';

export interface Prepared {
  /** Undefined if the manifest does not name an archive. */
  readonly shipment: Shipment | undefined;
  /** Why it cannot be packed, each as a sentence. */
  readonly refusals: readonly string[];
}

/** Everything that is decided before a byte is written. */
export function* preparePacking(
  { manifest, files }: Context,
  findings: readonly Finding[],
  archive: Archive,
  options: ShipmentOptions,
): Steps<Prepared> {
  const errors = countAt('error', findings);
  const refusals = errors > 0 ? [`The package has ${count(errors, 'error')}.`] : [];
  const plan = archive.plan(manifest.root);
  if (!files || !plan) {
    return {
      shipment: undefined,
      refusals: errors > 0 ? refusals : ['The manifest lacks what names the archive and its files.'],
    };
  }
  const shipment = yield* shipmentOf(files, archive, plan, options);
  if (!shipment.isWhole) refusals.push('The package has more files than Waybill can pack.');
  return { shipment, refusals: [...refusals, ...shipment.obstacles.map(describeObstacle)] };
}
