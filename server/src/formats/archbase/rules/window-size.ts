import { put } from '../../../core/edits';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';

function outOfBounds(site: Site, relation: 'above' | 'below', bound: Site, consequence: string): Fault[] {
  const [value, limit] = [site.number, bound.number];
  if (value === undefined || limit === undefined || (relation === 'above' ? value <= limit : value >= limit)) return [];
  return [
    {
      site,
      message: `"${String(site.key)}" is ${value}, ${relation} the "${String(bound.key)}" of ${limit}, so ${consequence}. Change one of the two.`,
      fixes: () => [{ title: `Change to ${limit}`, edits: put(site, limit) }],
    },
  ];
}

export const windowSize: Rule = {
  id: 'window-size',
  severity: 'warning',
  summary: "A window's minimum is above its maximum, or its default size is outside the two.",
  why: 'The window cannot have the size that the manifest asks for.',
  fix: 'Sets the value to the limit that it passes.',
  check({ manifest }) {
    const window = manifest.root.at('window');
    return ['Width', 'Height'].flatMap((side) => {
      const [min, max, preferred] = [window.at(`min${side}`), window.at(`max${side}`), window.at(`default${side}`)];
      const crossed = outOfBounds(min, 'above', max, 'no size fits both');
      const consequence = 'the window cannot keep that size';
      return crossed.length > 0
        ? crossed
        : [...outOfBounds(preferred, 'below', min, consequence), ...outOfBounds(preferred, 'above', max, consequence)];
    });
  },
};
