import type { Manifest } from '../core/manifest';
import type { Rule } from '../core/rule';
import { messageOf } from '../core/verdict';
import type { Span } from '../document/tree';

function firstForeignCharacter({ document: { text, head } }: Manifest): Span {
  const start = text.includes('\uFFFD') ? text.indexOf('\uFFFD') : text.search(/\P{ASCII}/u);
  return start < 0 ? head : { start, end: start + 1 };
}

export const encoding: Rule = {
  id: 'encoding',
  severity: 'error',
  summary: 'The file is not UTF-8, or starts with a byte-order mark that this format does not allow.',
  why: 'The text looks right in an editor, which hides the difference, while a strict reader fails on the first bytes.',
  fix: 'Saves the file as plain UTF-8. For Windows-1252 that is a guess, so it is never done unasked.',
  *check({ manifest }) {
    const { storage, format, root: site } = manifest;

    if (storage.encoding === 'UTF-8' || (storage.encoding === 'UTF-8 with BOM' && !format.refusesBom)) return;
    if (storage.encoding === 'Windows-1252' || storage.encoding === 'unknown') {
      const isGuessed = storage.encoding === 'Windows-1252';
      const advice = isGuessed
        ? 'It seems to be Windows-1252. Save it as UTF-8.'
        : 'Reopen it in the encoding that it was written in, and save it as UTF-8.';
      yield {
        site,
        span: firstForeignCharacter(manifest),
        message: messageOf({ fault: 'the file is not UTF-8 at this character', advice }, format),
        fixes: () => (isGuessed ? [{ title: 'Convert from Windows-1252 to UTF-8', reencodes: true }] : []),
      };
      return;
    }
    const cause =
      storage.encoding === 'UTF-8 with BOM' ? 'starts with a byte-order mark (BOM)' : `is saved as ${storage.encoding}`;
    yield {
      site,
      span: manifest.document.head,
      message: messageOf({ fault: `the file ${cause}`, advice: 'Save it as plain UTF-8.' }, format),
      safe: storage.exact,
      fixes: () => [{ title: 'Save as plain UTF-8', reencodes: true }],
    };
  },
};
