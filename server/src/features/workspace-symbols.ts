import { firstOfEach } from '../base/collections';
import { printable } from '../base/wording';
import type { Summary } from '../core/context';
import { redact } from '../core/format';
import { type Location, startOf } from '../core/location';

export interface WorkspaceSymbol {
  readonly name: string;
  readonly isPackage: boolean;
  /** What it is, and where. */
  readonly detail: string;
  readonly location: () => Location;
}

/** Matches if the query's letters appear in the name in order, as in an editor's own search. */
function isMatch(query: string, name: string): boolean {
  const text = name.toLowerCase();
  let at = 0;
  return Array.from(query.toLowerCase()).every((letter) => (at = text.indexOf(letter, at) + 1) > 0);
}

/** The package, under its name and its identities, and what it declares. */
export function symbolsMatching(query: string, { path, format, name, occurrences }: Summary): WorkspaceSymbol[] {
  const declared = occurrences.filter(
    ({ kind, role }) => role === 'declaration' && (kind.isWorkspaceSymbol ?? kind.isIdentity),
  );
  const all = declared.map((each) => ({
    name: each.name,
    isPackage: each.kind.isIdentity === true,
    detail: `${each.kind.noun} of ${name}`,
    location: () => ({ path, range: each.range }),
  }));
  const own = { name, isPackage: true, detail: `${format.title} package`, location: () => startOf(path) };
  return firstOfEach([...all, own], (each) => `${String(each.isPackage)} ${each.name}`)
    .filter((each) => isMatch(query, each.name))
    .map((each) => ({
      ...each,
      name: printable(redact(format, each.name)),
      detail: printable(redact(format, each.detail)),
    }));
}
