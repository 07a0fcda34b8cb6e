import type { ObjectLiteral, Spelt } from '../../../analysis/parse/literals';
import { objectLiteralsIn } from '../../../analysis/parse/typescript.lazy';
import { everyItem } from '../../../base/collections';
import { ancestors, child } from '../../../base/paths';
import { quote, series } from '../../../base/wording';
import { put, removal } from '../../../core/edits';
import { Manifest } from '../../../core/manifest';
import { isUnread, type PackageFiles, type Unread, unread } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { Site } from '../../../core/site';
import { gapIf } from '../../../core/unchecked';
import { type Edit, isUnderstood } from '../../../document/document';
import { Lines } from '../../../document/lines';
import { applyEdits, difference } from '../../../document/text-edit';
import { isContainer } from '../../../document/tree';
import type { Value } from '../../../document/value';
import { query } from '../../../engine/query';
import { MAX_SOURCE_BYTES } from '../code/language';

const LIST = 'packages/core/src/knownManifests.ts';

interface Copies {
  readonly lines: Lines;
  readonly literals: readonly ObjectLiteral[];
}

const copiesAt = query((files: PackageFiles, path: string): Copies | Unread => {
  const text = files.text(path, MAX_SOURCE_BYTES);
  if (isUnread(text)) return text;
  const literals = objectLiteralsIn(text);
  return literals ? { lines: new Lines(text), literals } : unread(path, 'does not parse', 'Correct its syntax.');
});

const isObject = (copy: Spelt): copy is ObjectLiteral => typeof copy === 'object' && copy !== null && 'members' in copy;

/** Undefined if a part of it is unknown. */
function toValue(copy: Spelt): Value | undefined {
  if (Array.isArray(copy)) return everyItem(copy, toValue);
  if (!isObject(copy)) return copy;
  const members = everyItem([...copy.members], ([key, each]) => {
    const value = toValue(each);
    return value === undefined ? undefined : ([key, value] as const);
  });
  return members && copy.isWhole ? Object.fromEntries(members) : undefined;
}

interface Difference {
  readonly site: Site;
  readonly edits: readonly Edit[];
}

function differences(site: Site, copy: Spelt): Difference[] {
  const { node } = site;
  if (copy === undefined || site.state === 'faulty') return [];
  if (isObject(copy) && node?.type === 'object') {
    const extra = site.items.filter(({ key }) => copy.isWhole && key !== '$schema' && !copy.members.has(String(key)));
    return [
      ...[...copy.members].flatMap(([key, each]) => differences(site.at(key), each)),
      ...extra.map((each) => ({ site: each, edits: removal(each)[0]?.edits ?? [] })),
    ];
  }
  if (Array.isArray(copy) && node?.type === 'array' && node.items.length === copy.length) {
    return copy.flatMap((item, index) => differences(site.at(index), item));
  }
  if (node && !isContainer(node) && node.value === copy) return [];
  const value = toValue(copy);
  return [{ site, edits: value === undefined ? [] : put(site, value) }];
}

/** Edits that touch each other cannot be written at once, so each is applied to the result of the one before. */
function takingCopy(manifest: Manifest, copy: ObjectLiteral): Edit {
  const taken = differences(manifest.root, copy).reduce((current) => {
    const edits = differences(current.root, copy).find((each) => each.edits.length > 0)?.edits ?? [];
    return current.withText(applyEdits(current.document.text, current.write(edits)));
  }, manifest);
  return { op: 'splice', edits: [difference(manifest.document.text, taken.document.text)] };
}

export const staleCopy: Rule = {
  id: 'stale-copy',
  severity: 'warning',
  summary: `The manifest lies in a checkout of the shell, whose \`${LIST}\` has a copy of it with other values.`,
  why: 'The shell loads that copy, so this file is not what runs. A value that only running the shell would tell is not compared.',
  fix: "Takes the copy's values.",
  check({ manifest, files }) {
    const { root } = manifest;
    const id = root.at('id').text;
    if (!files || !id || !manifest.document.problems.every(isUnderstood)) return [];
    const path = ancestors(files.folder)
      .filter((folder) => files.kindAt(child(folder, 'packages')))
      .map((folder) => child(folder, LIST))
      .find((each) => files.kindAt(each));
    if (!path) return [];
    const copies = copiesAt(files.scopeFor(path), path);
    if (isUnread(copies)) return gapIf(copies, root, "the shell's copy");
    const copy = copies.literals.find(({ members }) => members.get('id') === id);
    const fields = new Set(differences(root, copy).map(({ site }) => quote(String(site.path[0]))));
    if (!copy || fields.size === 0) return [];
    return [
      {
        site: root,
        message: `The shell loads its own copy of this manifest from knownManifests.ts, and that differs in ${series([...fields], 'and')}. Import this file there, or make the two agree.`,
        related: [{ path, range: copies.lines.range({ start: copy.start, end: copy.start + 1 }), message: 'The copy' }],
        fixes: () => [
          {
            kind: 'removal',
            title: "Remove the differences by taking the copy's values",
            edits: [takingCopy(manifest, copy)],
          },
        ],
      },
    ];
  },
};
