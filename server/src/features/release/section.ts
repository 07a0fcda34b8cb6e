import { type Item, note, plainList, type Section } from '../../preview/model';
import { type Comparison, describeVerdict } from './comparison';

const TONES = { major: 'danger', minor: 'caution', patch: 'neutral' } as const;

/** A comparison as the first section of the preview. */
export function comparisonSection(base: string, comparison: Comparison): Section {
  const { changes, uncompared, from, to, least } = comparison;
  const items = changes.map(({ message, level, place, isPermission }): Item => ({
    label: message,
    source: place,
    badge: isPermission ? { text: 'new permission', tone: 'caution' } : { text: level, tone: TONES[level] },
  }));
  const versions = from !== undefined && to !== undefined ? `${from} → ${to}. ` : '';
  const verdict: Item = { label: versions + describeVerdict(comparison), bumpTo: least };
  return {
    title: `Since ${base}`,
    blocks: [plainList([verdict]), ...(items.length > 0 ? [plainList(items)] : []), ...uncompared.map(note)],
  };
}
