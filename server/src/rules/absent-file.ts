// What `file-missing` and `asset-missing` share.
import { misspelt, named } from '../base/nearest';
import { basename, isWithin, relative } from '../base/paths';
import { quote } from '../base/wording';
import { fittingFiles } from '../core/choices';
import type { Context, Lookup } from '../core/context';
import { changeTo } from '../core/edits';
import { accepts } from '../core/field';
import { fileAt, prefixOf } from '../core/files';
import type { FileMeaning } from '../core/meaning';
import type { Fault, Fix, Rule } from '../core/rule';
import type { Site } from '../core/site';

const MAX_OFFERED = 3;

/** Says what is wrong with a file that is not where `path` says, as the start of a sentence. */
export function describeAbsence(path: string, lookup: Lookup): string {
  if (lookup.found === 'folder') return `${quote(path)} is a folder, not a file`;
  if (lookup.found !== 'misspelt') return `${quote(path)} does not exist`;
  const difference = path.includes('\\') ? 'a path takes forward slashes' : 'letter case counts';
  return `${quote(path)} is ${quote(lookup.spelling)} on disk, and ${difference}`;
}

export function createFix(lookup: Lookup, text: string, { files }: Context): Fix[] {
  if (!files || lookup.found !== 'nothing' || !isWithin(files.folder, lookup.path)) return [];
  // No file can be called by a control character or by half of a surrogate pair.
  if (/[\p{Cc}\p{Cs}]/u.test(lookup.path)) return [];
  return [{ title: `Create ${quote(relative(files.folder, lookup.path))}`, file: { path: lookup.path, text } }];
}

function fixesFor(site: Site, file: FileMeaning, lookup: Lookup, context: Context): Fix[] {
  const text = site.text ?? '';
  const folder = prefixOf(file);
  if (lookup.found === 'misspelt') {
    return lookup.spelling.startsWith(folder) ? [changeTo(site, lookup.spelling.slice(folder.length))] : [];
  }
  const fitting = fittingFiles(context, file, text).filter((path) => accepts(site.field, path));
  const isMoved = (path: string): boolean => basename(path) === basename(text) || path.startsWith(`${text}/index.`);
  const likely = [...new Set([...fitting.filter(isMoved), ...misspelt(text, named(fitting))])].slice(0, MAX_OFFERED);
  const others = likely.length === 0 && fitting.length <= MAX_OFFERED ? fitting : [];
  return [
    ...likely.map((path) => changeTo(site, path)),
    ...(file.starter && !text.includes('\\') ? createFix(lookup, file.starter(site, context), context) : []),
    ...others.map((path) => changeTo(site, path, { arbitrary: others.length > 1 })),
  ];
}

export function* absentFiles(context: Context, rule: Rule): Iterable<Fault> {
  for (const site of context.manifest.sites) {
    const { file } = site.field.meaning;
    const lookup = file?.rule === rule ? fileAt(site, context) : undefined;
    if (!file || !lookup || lookup.found === 'file') continue;
    const path = prefixOf(file) + (site.text ?? '');
    yield {
      site,
      message: `${describeAbsence(path, lookup)}, so ${file.consequence}.${lookup.found === 'misspelt' ? '' : ` ${file.advice?.(path) ?? 'Add the file, or correct the path.'}`}`,
      safe: lookup.found === 'misspelt',
      fixes: () => fixesFor(site, file, lookup, context),
    };
  }
}
