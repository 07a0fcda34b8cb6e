// What `file-missing` and `asset-missing` share.
import { asSeen } from '../base/invisible';
import { misspelt, named } from '../base/nearest';
import { basename, isWithin, relative } from '../base/paths';
import { placeholderIn } from '../base/placeholder';
import { quote } from '../base/wording';
import { fittingFiles } from '../core/choices';
import type { Context } from '../core/context';
import { changeTo } from '../core/edits';
import { accepts } from '../core/field';
import { fileAt, prefixOf } from '../core/files';
import type { Fix } from '../core/fix';
import type { FileMeaning } from '../core/meaning';
import type { Lookup } from '../core/package-files';
import type { Fault, Rule } from '../core/rule';
import type { Site } from '../core/site';
import { fileCause, type Gap } from '../core/unchecked';
import { insertAt } from '../document/text-edit';

const MAX_OFFERED = 3;
// A URL, a command line or a placeholder is no file that anybody meant to create.
const PLAIN_PATH = /^(?:[\p{L}\p{N}_.@][\p{L}\p{M}\p{N}_.@+-]*(?:\/|$))+$/u;

/** Says what is wrong with a file that is not where `path` says, as the start of a sentence. */
export function describeAbsence(path: string, lookup: Lookup): string {
  if (lookup.found === 'folder') return `${quote(path)} is a folder, not a file`;
  if (lookup.found !== 'misspelt') return `${quote(path)} does not exist`;
  const difference = path.includes('\\')
    ? 'a path takes forward slashes'
    : path.normalize() === lookup.spelling.normalize()
      ? 'its accents are composed differently there'
      : 'letter case counts';
  return `${quote(path)} is ${quote(lookup.spelling)} on disk, and ${difference}`;
}

export function createFix(lookup: Lookup, text: string, { files }: Context): Fix[] {
  if (!files || lookup.found !== 'nothing' || lookup.isTaken || !isWithin(files.folder, lookup.path)) return [];
  const path = relative(files.folder, lookup.path);
  return PLAIN_PATH.test(path)
    ? [{ title: `Create ${quote(path)}`, files: [{ path: lookup.path, edits: [insertAt(0, text)] }] }]
    : [];
}

const ESCAPED: Partial<Record<string, string>> = { '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' };

/** Ways in which a text can differ from a plain path. Each has a test, and gives the path without that part. */
const SLIPS: readonly { readonly cause: string; readonly without: (text: string) => string }[] = [
  {
    cause: 'It has an invisible character or white space that is no part of the name.',
    without: (text) => asSeen(text).trim(),
  },
  {
    cause: 'A single backslash starts an escape, and a path takes forward slashes.',
    without: (text) => text.replace(/[\b\f\n\r\t]/g, (char) => `/${ESCAPED[char] ?? ''}`),
  },
  {
    cause: 'It is taken as the name of a file, so it can have no "#" or "?" part.',
    without: (text) => text.replace(/[?#].*/s, ''),
  },
];

function adviceFor(text: string, file: FileMeaning): string {
  const placeholder = placeholderIn(text);
  if (placeholder) return `Nothing has filled in the template placeholder ${quote(placeholder)}.`;
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return 'It is taken as a path in the package, not as a URL.';
  return (
    SLIPS.find(({ without }) => without(text) !== text)?.cause ??
    file.advice?.(text) ??
    'Add the file, or correct the path.'
  );
}

const endingOf = (path: string): string | undefined => /\.\w+$/.exec(path)?.[0];

function fixesFor(site: Site, file: FileMeaning, lookup: Lookup, context: Context): Fix[] {
  const text = site.text ?? '';
  const folder = prefixOf(file);
  if (lookup.found === 'misspelt') {
    return lookup.spelling.startsWith(folder) ? [changeTo(site, lookup.spelling.slice(folder.length))] : [];
  }
  const fitting = fittingFiles(context, file, text).filter((path) => accepts(site.field, path));
  const isMoved = (path: string): boolean => basename(path) === basename(text) || path.startsWith(`${text}/index.`);
  const tidied = SLIPS.reduce((path, { without }) => without(path), text);
  const isCreatable = !placeholderIn(text) && (file.extensions?.some((extension) => text.endsWith(extension)) ?? true);
  const likely = [
    ...new Set([
      ...fitting.filter((path) => path === tidied),
      ...fitting.filter(isMoved),
      ...misspelt(text, named(fitting)),
    ]),
  ].slice(0, MAX_OFFERED);
  // Where a field takes any file, only the ending tells what kind was meant.
  const alike = fitting.filter((path) => file.extensions ?? endingOf(path) === endingOf(text));
  const others = likely.length === 0 && PLAIN_PATH.test(text) && alike.length <= MAX_OFFERED ? alike : [];
  return [
    ...likely.map((path) => changeTo(site, path)),
    ...(file.starter && isCreatable && !/[\\:]/.test(text)
      ? createFix(lookup, file.starter(site, context), context)
      : []),
    ...others.map((path) => changeTo(site, path, { arbitrary: others.length > 1 })),
  ];
}

export function* absentFiles(context: Context, rule: Rule): Iterable<Fault | Gap> {
  for (const site of context.manifest.sites) {
    const { file } = site.field.meaning;
    if (file?.rule !== rule) continue;
    if (!context.files && site.text && file.isPath?.(site.text) !== false) {
      yield {
        site,
        topic: quote(site.text),
        cause: fileCause(context.manifest.path, 'is not saved in a folder', 'Save it.'),
      };
    }
    const lookup = fileAt(site, context);
    if (!lookup || lookup.found === 'file') continue;
    const path = prefixOf(file) + (site.text ?? '');
    yield {
      site,
      message: `${describeAbsence(path, lookup)}, so ${file.consequence}.${lookup.found === 'misspelt' ? '' : ` ${adviceFor(site.text ?? '', file)}`}`,
      safe: lookup.found === 'misspelt',
      fixes: () => fixesFor(site, file, lookup, context),
    };
  }
}
