import { byteSize, count } from '../../base/wording';
import { type Block, type Item, plainList } from '../../preview/model';
import { describeLeftOut, describeObstacle, filesOf, type Shipment } from '../pack/shipment';

// The preview's "What ships".

const MAX_SHOWN = 30;

export function shipsBlocks(shipment: Shipment): Block[] {
  const files = filesOf(shipment).map(({ path, source, size }): Item => ({
    label: path,
    literal: true,
    detail: byteSize(size),
    source: { path: source },
  }));
  const rest = files.slice(MAX_SHOWN);
  const { plan, size, leftOut, obstacles, isWhole } = shipment;
  const amount = `${isWhole ? '' : 'more than '}${count(files.length, 'file')}, ${byteSize(size)} before compression`;
  const stops = obstacles.slice(0, MAX_SHOWN).map((obstacle): Item => ({
    label: 'It cannot be packed',
    problem: describeObstacle(obstacle),
    severity: 'error',
  }));
  return [
    plainList([...stops, ...files.slice(0, MAX_SHOWN)], { caption: `${plan.name}: ${amount}` }),
    { ...plainList(rest, { caption: `and ${rest.length} more` }), isFolded: true },
    plainList(leftOut.length > 0 ? [{ label: 'Left out', detail: describeLeftOut(shipment) }] : []),
  ];
}
