import { hasSignature, toLatin1 } from '../base/bytes';
import { quote } from '../base/wording';
import type { Context } from '../core/context';
import { readableFileAt, whyUnopened } from '../core/files';
import { ifRead } from '../core/package-files';
import type { Rule } from '../core/rule';
import { Site } from '../core/site';
import { gapIf } from '../core/unchecked';
import { refusalBy } from '../core/verdict';
import { isLfsPointer, MAX_POINTER_BYTES } from '../packing/lfs';

/** An archive is packed from this checkout. A package without an archive is fetched anew by its users. */
function isPointerAt(site: Site, context: Context): boolean {
  const { files, manifest } = context;
  const isNeeded = site.field.meaning.file?.content !== undefined || typeof manifest.format.shipping !== 'string';
  const path = isNeeded ? readableFileAt(site, context) : undefined;
  const bytes =
    path && (files?.stat(path)?.size ?? Infinity) <= MAX_POINTER_BYTES && ifRead(files?.bytes(path, MAX_POINTER_BYTES));
  return bytes ? isLfsPointer(toLatin1(bytes)) : false;
}

export const fileType: Rule = {
  id: 'file-type',
  severity: 'error',
  summary: "A file's content is not what its field needs. A Git LFS pointer never is.",
  why: 'The host goes by the first bytes, not by the name, so a renamed file is refused.',
  *check(context) {
    const { sites, format } = context.manifest;
    for (const site of sites) {
      const content = site.field.meaning.file?.content;
      if (isPointerAt(site, context)) {
        yield {
          site,
          message: `${quote(site.text ?? '')} is a Git LFS pointer, and not the file's content. Run "git lfs pull".`,
        };
        continue;
      }
      if (content) yield* gapIf(whyUnopened(site, context), site, `the content of ${quote(site.text ?? '')}`);
      const path = content && readableFileAt(site, context);
      const head = path && ifRead(context.files?.bytes(path, content.signature.length));
      if (!head || hasSignature(head, content.signature)) continue;
      yield {
        site,
        message: `${quote(site.text ?? '')} is not ${content.noun}, whatever its name says, ${refusalBy(format)}. Replace the file.`,
      };
    }
  },
};
