import { relative } from '../base/paths';
import { quote } from '../base/wording';
import type { Context } from '../core/context';
import { prefixOf } from '../core/files';
import type { NeededFile } from '../core/format';
import type { Rule } from '../core/rule';

const MAX_REPORTED = 20;

/** A file whose content a field demands, or which cannot even be looked for. */
function namedFiles(context: Context): NeededFile[] {
  return context.manifest.sites.flatMap((site) => {
    const { file } = site.field.meaning;
    if (!file || !site.text || file.isPath?.(site.text) === false) return [];
    const lookup = context.files?.find(prefixOf(file) + site.text);
    const isNeeded = lookup?.found === 'unknown' || (lookup?.found === 'file' && lookup.readable && file.content);
    return isNeeded ? { site, path: lookup.path } : [];
  });
}

export const unreadable: Rule = {
  id: 'unreadable',
  severity: 'warning',
  summary: 'A file that a check needs is there, but the system fails to read it.',
  why: 'That check was not made, and silence would pass for a clean result.',
  *check(context) {
    const { files, manifest } = context;
    const reported = new Set<string>();
    for (const { site, path } of [...namedFiles(context), ...(manifest.format.neededFiles?.(context) ?? [])]) {
      const reason = path === undefined || reported.has(path) ? undefined : files?.whyUnreadable(path);
      if (!files || !path || !reason || reported.add(path).size > MAX_REPORTED) continue;
      yield {
        site,
        message: `${quote(relative(files.folder, path))} ${reason}, so it was not checked. Make it readable.`,
      };
    }
  },
};
