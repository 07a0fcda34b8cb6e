import { put } from '../../../core/edits';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { DEFAULT_WINDOW } from '../shell';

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

/** If the manifest has no default size, the shell's own applies. The finding then has to point at the limit. */
function excludesDefault(preferred: Site, assumed: number, min: Site, max: Site): Fault[] {
  const site = (min.number ?? 0) > assumed ? min : (max.number ?? Infinity) < assumed ? max : undefined;
  const limit = site?.number;
  if (!site || limit === undefined) return [];
  const key = String(preferred.key);
  return [
    {
      site,
      message: `"${String(site.key)}" is ${limit}, but without "${key}" the window opens at ${assumed} whatever its limits. Add "${key}".`,
      fixes: () => [{ title: `Set "${key}" to ${limit}`, edits: put(preferred, limit) }],
    },
  ];
}

export const windowSize: Rule = {
  id: 'window-size',
  severity: 'warning',
  summary: `A window's minimum is above its maximum, or its default size is outside the two. Without a default, the shell's ${DEFAULT_WINDOW.Width} by ${DEFAULT_WINDOW.Height} counts.`,
  why: 'A window opens at its default size, whatever its limits.',
  fix: 'Sets the value to the limit that it passes.',
  check({ manifest }) {
    const window = manifest.root.at('window');
    return (['Width', 'Height'] as const).flatMap((side) => {
      const [min, max, preferred] = [window.at(`min${side}`), window.at(`max${side}`), window.at(`default${side}`)];
      const crossed = outOfBounds(min, 'above', max, 'no size fits both');
      if (crossed.length > 0) return crossed;
      const consequence = 'the window opens outside its own limits';
      return preferred.isAbsent
        ? excludesDefault(preferred, DEFAULT_WINDOW[side], min, max)
        : [...outOfBounds(preferred, 'below', min, consequence), ...outOfBounds(preferred, 'above', max, consequence)];
    });
  },
};
