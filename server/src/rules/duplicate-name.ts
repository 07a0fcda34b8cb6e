import { unusedName } from '../base/names';
import { quote } from '../base/wording';
import { changeTo } from '../core/edits';
import type { Rule } from '../core/rule';
import { repeats } from './repeats';

export const duplicateName: Rule = {
  id: 'duplicate-name',
  severity: 'error',
  summary: 'A name that the format requires to be unique is repeated.',
  why: 'The name is all that tells the two apart.',
  fix: 'Makes the name unique.',
  *check({ manifest }) {
    for (const { site, text, first, taken } of repeats(manifest, duplicateName, false)) {
      yield {
        site,
        message: `${quote(text)} is already used, and the specification requires it to be unique. Give this one another name.`,
        related: [{ ...manifest.placeOf(first), message: 'First used here' }],
        fixes: () => [
          changeTo(
            site,
            unusedName(text, (name) => taken.has(name)),
          ),
        ],
      };
    }
  },
};
