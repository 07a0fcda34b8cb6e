import type { Manifest } from '../core/manifest';
import type { Rule } from '../core/rule';
import type { Span } from '../document/tree';

function firstForeignCharacter({ document: { text, head } }: Manifest): Span {
  const start = text.includes('\uFFFD') ? text.indexOf('\uFFFD') : text.search(/\P{ASCII}/u);
  return start < 0 ? head : { start, end: start + 1 };
}

export const encoding: Rule = {
  id: 'encoding',
  severity: 'error',
  summary: 'The file is not UTF-8, or starts with a byte-order mark that this host refuses.',
  why: 'The text looks right in an editor, which hides the difference, while the host fails on the first bytes.',
  fix: 'Saves the file as plain UTF-8. For Windows-1252 that is a guess, so it is never done unasked.',
  *check({ manifest }) {
    const { storage, format, root: site } = manifest;
    const { host } = format;
    if (storage.encoding === 'UTF-8' || (storage.encoding === 'UTF-8 with BOM' && !format.refusesBom)) return;
    if (storage.encoding === 'Windows-1252' || storage.encoding === 'unknown') {
      const isGuessed = storage.encoding === 'Windows-1252';
      const advice = isGuessed
        ? 'It seems to be Windows-1252. Save it as UTF-8.'
        : 'Reopen it in the encoding that it was written in, and save it as UTF-8.';
      yield {
        site,
        span: firstForeignCharacter(manifest),
        message: `This character is not UTF-8, so ${host} cannot read the file. ${advice}`,
        fixes: () => (isGuessed ? [{ title: 'Convert from Windows-1252 to UTF-8', reencodes: true }] : []),
      };
      return;
    }
    const cause =
      storage.encoding === 'UTF-8 with BOM' ? 'starts with a byte-order mark (BOM)' : `is saved as ${storage.encoding}`;
    yield {
      site,
      span: manifest.document.head,
      message: `The file ${cause}, which ${host} cannot read. Save it as plain UTF-8.`,
      safe: storage.exact,
      fixes: () => [{ title: 'Save as plain UTF-8', reencodes: true }],
    };
  },
};
