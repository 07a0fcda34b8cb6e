import type { Edge } from '../../../analysis/modules/graph';
import { locate, relatedAt } from '../../../analysis/modules/script';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { readableFileAt } from '../../../core/files';
import type { Rule } from '../../../core/rule';
import { fileCause, gapIf } from '../../../core/unchecked';
import { faultyImports } from '../code/imports';

const OUTCOME = 'so the git tag that the package ships as lacks it. Commit it.';

export const notShipped: Rule = {
  id: 'not-shipped',
  severity: 'warning',
  summary: 'Git ignores a file that the manifest or an import names. It is silent outside a repository.',
  why: "A package ships as a git tag, so the file is on your disk and on nobody else's.",
  *check(context) {
    const { manifest, files } = context;
    // A package that is ignored as a whole ships from somewhere else.
    if (!files || files.isLeftOutByGit(manifest.path)) return;
    const reported = new Set<string>();
    let unknown: string | undefined;
    function isNew(path: string): boolean {
      const isLeftOut = files?.isLeftOutByGit(path);
      if (isLeftOut === undefined) unknown ??= path;
      return isLeftOut === true && reported.size < reported.add(path).size;
    }
    for (const site of manifest.sites) {
      const path = readableFileAt(site, context);
      if (path && isNew(path)) yield { site, message: `Git ignores ${quote(site.text ?? '')}, ${OUTCOME}` };
    }
    const isIgnored = ({ script, target }: Edge): boolean =>
      target.is === 'file' && !files.isLeftOutByGit(script.path) && isNew(target.path);
    for (const { edge, site } of faultyImports(context, isIgnored)) {
      yield {
        site,
        message: `${quote(basename(edge.script.path))} imports ${quote(edge.specifier)}, which git ignores, ${OUTCOME}`,
        related: [{ ...locate(edge), message: 'Imported here' }],
        causes: () => [relatedAt(edge, `Git ignores this file, ${OUTCOME}`)],
      };
    }
    const cause =
      unknown === undefined
        ? undefined
        : fileCause(unknown, "may be ignored by git, but git's index or a .gitignore cannot be read");
    yield* gapIf(cause, manifest.root, 'that it is committed');
  },
};
