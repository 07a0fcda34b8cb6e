// Where a syntax error may hide a part of a manifest, which then only seems to be new or gone.
import type { Manifest } from '../../core/manifest';
import type { Site } from '../../core/site';
import { isUnderstood, type SyntaxProblem } from '../../document/document';
import { overlaps } from '../../document/tree';

const errorsIn = ({ document }: Manifest): SyntaxProblem[] =>
  document.problems.filter((problem) => !isUnderstood(problem));

/** Whether a syntax error lies in what is written at a site. */
export const isDamaged = (manifest: Manifest, { node }: Site): boolean =>
  node !== undefined && errorsIn(manifest).some(({ span }) => overlaps(span, node));

/** A key can be lost anywhere, since an error may end its object too early. */
export const mayBeIncomplete = (manifest: Manifest, site: Site): boolean =>
  !site.node || site.node.type === 'object' ? errorsIn(manifest).length > 0 : isDamaged(manifest, site);

/** A sentence, or none for a manifest without such an error. */
export const describeGaps = (manifest: Manifest, side: 'earlier' | 'present'): string[] =>
  errorsIn(manifest)
    .slice(0, 1)
    .map(({ span }) => manifest.lines.range(span).start.line + 1)
    .map((line) => `The ${side} manifest has a syntax error in line ${line}, and what that may hide is not compared.`);
