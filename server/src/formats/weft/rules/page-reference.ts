import { firstOf } from '../../../base/collections';
import { basename, dirname, relative, resolve } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { readableFileAt } from '../../../core/files';
import type { Fix } from '../../../core/fix';
import type { PackageFiles } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { insertAt } from '../../../document/text-edit';
import { failureJudge } from '../page/failures';
import { pathIn, type Reference } from '../page/reference';
import { linkToRequest, pageRequests } from '../page/requests';

const MAX_REPORTED = 50;

/** For an address that starts at the root, whose file lies beside the page. */
function fixesFor({ from, span, address }: Reference, page: string, files: PackageFiles): Fix[] {
  const at = from.text.slice(span.start, span.end).lastIndexOf(address);
  if (at < 0 || !/^\/(?!\/)/.test(address)) return [];
  const way = relative(dirname(from.path), dirname(page)).replace(/\/$/, '') || '.';
  const path = relative(files.folder, resolve(dirname(page), `.${pathIn(address) ?? ''}`));
  const edits = [insertAt(span.start + at, way)];
  return files.find(path).found === 'file'
    ? [
        {
          title: `Change to ${quote(way + address)} in ${basename(from.path)}`,
          files: [{ path: from.path, before: from.text, edits }],
        },
      ]
    : [];
}

export const pageReference: Rule = {
  id: 'page-reference',
  severity: 'warning',
  summary:
    'A browser would load a file for the entry page, and that file is absent, would not ship, or has a path that starts with `/`. Waybill follows frames, style sheets, import maps and the imports of scripts.',
  why: 'The host opens the page by `file://`. So `/` is the root of the disk, and `//host/x` is a file too. For a Vite build, see [`page-module`](#page-module).',
  fix: 'Makes a path from the root relative, where the file lies beside the page.',
  *check(context) {
    const { manifest, files } = context;
    const site = manifest.root.at('ui', 'entry');
    const [{ requests, causes }, page] = [pageRequests(context), readableFileAt(site, context)];
    for (const cause of causes) yield { site, cause, topic: 'the files that the page loads' };
    if (!files || !page || requests.length === 0) return;
    const failureOf = failureJudge(files, manifest);
    for (const request of firstOf(requests, MAX_REPORTED, (each) => failureOf(each) !== undefined)) {
      const { from, address } = request;
      yield {
        site,
        subject: `${from.path} ${address}`,
        message: `${quote(basename(from.path))} loads ${quote(address)}, ${failureOf(request) ?? ''}`,
        related: [linkToRequest(request)],
        fixes: () => fixesFor(request, page, files),
      };
    }
  },
};
