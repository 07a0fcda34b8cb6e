import { hasSignature } from '../base/bytes';
import { quote } from '../base/wording';
import { readableFileAt } from '../core/files';
import type { Rule } from '../core/rule';
import { refusalBy } from '../core/verdict';

export const fileType: Rule = {
  id: 'file-type',
  severity: 'error',
  summary: "A file's content is not what its field needs.",
  why: 'The host goes by the first bytes, not by the name, so a renamed file is refused.',
  *check(context) {
    const { sites, format } = context.manifest;
    for (const site of sites) {
      const content = site.field.meaning.file?.content;
      const path = content && readableFileAt(site, context);
      const head = path && context.files?.bytes(path, content.signature.length);
      if (!head || hasSignature(head, content.signature)) continue;
      yield {
        site,
        message: `${quote(site.text ?? '')} is not ${content.noun}, whatever its name says, ${refusalBy(format)}. Replace the file.`,
      };
    }
  },
};
