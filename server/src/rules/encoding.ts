import type { Manifest } from '../core/manifest';
import type { Rule } from '../core/rule';
import type { Span } from '../document/tree';

function firstNonAscii({ document }: Manifest): Span {
  const start = document.text.search(/\P{ASCII}/u);
  return start < 0 ? document.head : { start, end: start + 1 };
}

export const encoding: Rule = {
  id: 'encoding',
  severity: 'error',
  summary: 'The file is not UTF-8, or starts with a byte-order mark that this host refuses.',
  why: 'The text looks right in an editor, which hides the difference, while the host fails on the first bytes.',
  fix: 'Saves the file as plain UTF-8. For a legacy code page that is a guess, so it is never done unasked.',
  *check({ manifest }) {
    const { storage, format, root: site } = manifest;
    const { host } = format;
    if (storage.encoding === 'UTF-8' || (storage.encoding === 'UTF-8 with BOM' && !format.refusesBom)) return;
    if (storage.encoding === 'legacy') {
      yield {
        site,
        span: firstNonAscii(manifest),
        message: `This character is not UTF-8, so ${host} cannot read the file. It seems to be in a legacy code page such as Windows-1252. Save it as UTF-8.`,
        fixes: () => [{ title: 'Convert from Windows-1252 to UTF-8', reencodes: true }],
      };
      return;
    }
    const cause =
      storage.encoding === 'UTF-8 with BOM' ? 'starts with a byte-order mark (BOM)' : `is saved as ${storage.encoding}`;
    yield {
      site,
      span: manifest.document.head,
      message: `The file ${cause}, which ${host} cannot read. Save it as plain UTF-8.`,
      fixes: () => [{ title: 'Save as plain UTF-8', reencodes: true, safe: storage.exact }],
    };
  },
};
