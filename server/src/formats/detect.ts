import { getOrCreate } from '../base/collections';
import { isSpellingOf } from '../base/nearest';
import { bind } from '../core/bind';
import type { Format } from '../core/format';
import { rootField } from '../core/manifest';
import type { Document, Syntax } from '../document/document';
import { type Member, membersOf, type Node, nodeAt, textOf } from '../document/tree';

export interface Detected {
  readonly format: Format;
  readonly document: Document;
}

export const isBlank = (text: string): boolean => /^(?:\{\s*\})?$/.test(text.trim());

const parseAs = (format: Format, text: string): Detected => ({ format, document: format.syntax.parse(text) });

const schemaFileOf = ({ id }: Format): string => `${id}.schema.json`;

function isNamedBySchema(format: Format, root: Node): boolean {
  const url = textOf(nodeAt(root, '$schema')) ?? '';
  return `/${url}`.endsWith(`/${schemaFileOf(format)}`) || format.schemaUrl?.test(url) === true;
}

const requiredKeysOf = (format: Format): string[] =>
  [...(rootField(format).properties ?? [])].flatMap(([key, { required }]) => (required ? key : []));

/**
 * Another web address in `$schema` means another product. The exception is a complete manifest with a team's own
 * schema.
 */
function isAnotherProducts(format: Format, root: Node): boolean {
  if (!/^https?:/i.test(textOf(nodeAt(root, '$schema')) ?? '')) return false;
  const required = requiredKeysOf(format);
  return required.filter((key) => nodeAt(root, key)).length * 2 <= required.length;
}

/** Whether the tree is a manifest of the format in which one required key is misspelt or deleted. */
function lacksOnlyOneKey(format: Format, root: Node): boolean {
  const [absent, ...others] = requiredKeysOf(format).filter((key) => !nodeAt(root, key));
  if (absent === undefined || others.length > 0) return false;
  if (membersOf(root).some(({ key }) => isSpellingOf(key, absent))) return true;
  // Many products have an id, a name, a version and an entry point, so those alone prove nothing.
  const { root: top, sites } = bind(rootField(format), root);
  return (
    sites.every((site) => site.isSound && !site.unknownKeys) &&
    (format.characteristicFields ?? []).some((key) => top.at(key).items.length > 0)
  );
}

function scoreOf(format: Format, root: Node): number {
  if (isNamedBySchema(format, root)) return Infinity;
  const score = format.countIdentifyingKeys(root) || Number(format.sharesFileName && lacksOnlyOneKey(format, root));
  return score > 0 && isAnotherProducts(format, root) ? 0 : score;
}

function byContent(candidates: readonly Format[], text: string): Detected | undefined {
  const skimmed = new Map<Syntax, Document>();
  let best: (Detected & { score: number }) | undefined;
  for (const format of candidates) {
    if (!format.hint.test(text) && !text.includes(schemaFileOf(format))) continue;
    const document = getOrCreate(skimmed, format.syntax, () => format.syntax.parse(format.syntax.skim(text)));
    const { root } = document;
    const score = root ? scoreOf(format, root) : 0;
    if (score > (best?.score ?? 0)) best = { format, document, score };
  }
  return best && (best.document.text.length === text.length ? best : parseAs(best.format, text));
}

/** The format that is the only one to use this file name. */
export const ownerOf = (formats: readonly Format[], fileName: string | undefined): Format | undefined =>
  formats.find((format) => format.fileName === fileName && !format.sharesFileName);

/** Goes by content. `fileName` is absent for an untitled document, which may be of any format. */
export function detect(formats: readonly Format[], fileName: string | undefined, text: string): Detected | undefined {
  return byContent(
    formats.filter((format) => fileName === undefined || format.fileName === fileName),
    text,
  );
}

/** Keeps a document's flavour while its identifying keys are retyped, but not once other content has replaced it. */
export function continueAs(previous: Detected, text: string): Detected | undefined {
  if (isBlank(text)) return undefined;
  const next = parseAs(previous.format, text);
  const signature = (source: string, { key, value }: Member): string => key + source.slice(value.start, value.end);
  const before = new Set(membersOf(previous.document.root).map((member) => signature(previous.document.text, member)));
  const members = membersOf(next.document.root);
  const changed = members.filter((member) => !before.has(signature(text, member))).length;
  const isHalfTyped = next.document.problems.length > 0 && changed <= 1;
  return isHalfTyped || (members.length > 0 && changed * 2 <= members.length) ? next : undefined;
}
