import { quote } from '../base/wording';
import type { Fix } from '../core/fix';
import type { Rule } from '../core/rule';
import { toPointer } from '../document/tree';

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  severity: 'error',
  summary: 'A JSON object has the same key twice.',
  why: 'A reader of JSON either refuses the file or silently drops one of the two values.',
  fix: 'Removes one of the two.',
  *check({ manifest }) {
    const { repeatedKeys } = manifest.document;
    // Keys that repeat with other values show two objects that have run together, and each needs all its keys.
    const runTogether = new Set(
      repeatedKeys.flatMap(({ object, first, repeat }) =>
        manifest.sourceOf(first.value) === manifest.sourceOf(repeat.value) ? [] : object,
      ),
    );
    for (const { path, object, first, repeat, index } of repeatedKeys) {
      const removal = (title: string, at: number): Fix => ({
        kind: 'removal',
        title,
        edits: [{ op: 'remove', parent: object, index: at }],
      });
      const message = `${quote(repeat.key)} is already given in this object, and only one value can count. Remove one.`;
      // VS Code lets "//" repeat, since people write comments with it.
      const nativeIn = repeat.key === '//' ? [] : ['json', 'jsonc'];
      const safe = !runTogether.has(object);
      yield {
        site: manifest.root,
        pointer: toPointer(path),
        span: repeat.keySpan,
        message,
        problem: { span: repeat.keySpan, message, nativeIn },
        related: [{ ...manifest.locate(first.keySpan), message: 'First given here' }],
        safe,
        fixes: () =>
          safe
            ? [removal('Remove the repeat', index)]
            : [removal('Remove this one', index), removal('Remove the earlier one', object.members.indexOf(first))],
      };
    }
  },
};
