import { quote } from '../base/wording';
import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';

export const pathEscape: Rule = {
  id: 'path-escape',
  severity: 'error',
  summary: 'A path has a `..` segment, or is absolute where it must be relative.',
  why: 'Such a path can reach outside the package, where a host may read, run or delete what is not its own.',
  fix: "Changes an absolute path to the same file's path from the package's folder.",
};

/** A host that runs on Windows too reads a backslash and a drive letter as a path's parts. */
export type PathStyle = 'posix' | 'any';

const PARENT = { posix: /(?:^|\/)\.\.(?:\/|$)/, any: /(?:^|[/\\])\.\.(?:[/\\]|$)/ };
const ABSOLUTE = { posix: /^\//, any: /^(?:[/\\]|[A-Za-z]:[/\\])/ };

export const hasParentSegment = (text: string): boolean => PARENT.posix.test(text);

export const noParentSegment = (style: PathStyle): Constraint => ({
  rule: pathEscape,
  accepts: (text) => !PARENT[style].test(text),
  summary: 'no `..` segment',
  json: { not: { pattern: PARENT[style].source } },
  explain: (text) => ({
    fault: `${quote(text)} has a ".." segment`,
    advice: 'Name the place without going up a folder.',
  }),
});

export const isRelative = (style: PathStyle): Constraint => ({
  rule: pathEscape,
  accepts: (text) => !ABSOLUTE[style].test(text),
  summary: 'relative to the package',
  json: { not: { pattern: ABSOLUTE[style].source } },
  explain: (text, _site, { files }) => ({
    fault: `${quote(text)} is an absolute path`,
    advice: "Give the path from the package's folder.",
    suggestions: [text.replace(`${files?.folder ?? ''}/`, ''), text.slice(1)].filter(
      (path) => files?.find(path).found === 'file',
    ),
  }),
});
