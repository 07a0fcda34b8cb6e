import { MAX_NAME_LENGTH } from '../base/nearest';
import { basename } from '../base/paths';
import { MIB } from '../base/wording';
import { type Entry, ifRead, isUnread, type PackageFiles } from '../core/package-files';
import { longQuery, query } from '../engine/query';
import { step, type Steps, stepThrough } from '../engine/steps';
import { withoutComments } from './comments';
import { isJson, type Language } from './modules/language';
import { fileTarget } from './modules/resolution/target';
import { type Place, type Script, textScript } from './modules/script';
import { succeeded } from './parse/module';

// Searches a package's text for a name. This backs up the analysis before a name is called absent or is renamed.

const MAX_FILES = 20_000;
const MAX_FILE_BYTES = 8 * MIB;
const SNIFFED_BYTES = 512;
const BINARY = /\.(?:wasm|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|eot|mp[34]|wav|ogg|webm|pdf|zip|gz)$/i;
const DOCUMENT = /\.(?:md|mdx|markdown|txt|rst|adoc)$|\/(?:README|CHANGELOG|LICEN[CS]E|NOTICE|AUTHORS)$/i;
const LOCK_FILE = /[.-]lock(?:\.json|\.yaml)?$/;

/** A place where a name may stand. */
export interface TextMatch extends Place {
  /** `part` is the start or the end of the name, where a string is joined to another. */
  readonly is: 'name' | 'part' | 'unread';
}

export type TextSearch = (files: PackageFiles, name: string, more: readonly string[]) => readonly TextMatch[];

/** Undefined for a binary file. */
const textFile = query((files: PackageFiles, path: string): Script | undefined => {
  const text = ifRead(files.text(path, MAX_FILE_BYTES));
  const isBinary = text === undefined ? ifRead(files.bytes(path, SNIFFED_BYTES))?.includes(0) : text.includes('\0');
  return isBinary ? undefined : textScript(path, text);
});

const searchedIn = longQuery(function* (files: PackageFiles, manifestName: string): Steps<Script[]> {
  const entries = yield* files.walkUpTo(MAX_FILES, 'tracked');
  if (isUnread(entries)) return [textScript(files.folder, undefined)];
  const isSearched = ({ path, kind }: Entry): boolean =>
    kind !== 'folder' &&
    basename(path) !== manifestName &&
    ![BINARY, DOCUMENT, LOCK_FILE].some((each) => each.test(path));
  const found = yield* stepThrough(entries.filter(isSearched), ({ path, kind }) => {
    if (kind === 'unreadable folder') return textScript(path, undefined);
    return (
      (kind === 'file' || fileTarget(files, path).is === 'file' ? textFile(files.scopeFor(path), path) : undefined) ??
      []
    );
  });
  return found.flat();
});

const escaped = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** The first group is the name, where it is no part of a longer one. */
function patternFor(name: string): RegExp {
  const whole = String.raw`(?<![\w$.-])(${escaped(name)})(?![\w$-]|\.\w)`;
  const [, start, end] = /^(\w.*[.:/])(\w[\w-]*)$/.exec(name) ?? [];
  if (!start || !end) return new RegExp(whole, 'g');
  const [quote, separator] = ['["\'`]', escaped(start.slice(-1))];
  return new RegExp(
    `${whole}|${quote}${escaped(start)}(?:\\$?\\{|${quote})|(?:\\}|${quote})${separator}${escaped(end)}${quote}`,
    'g',
  );
}

function matchesIn(files: PackageFiles, script: Script, name: string, language: Language): TextMatch[] {
  const { path, text, isRead } = script;
  if (!isRead) return [{ script, start: 0, end: 0, is: 'unread' }];
  const pattern = patternFor(name);
  if (text.search(pattern) < 0) return [];
  // In a script, `timer.start()` is code and no name.
  const strings = isJson(path) ? undefined : succeeded(language.strings(files, path));
  const matches = Array.from((strings ? text : withoutComments(path, text)).matchAll(pattern), (match): TextMatch => ({
    script,
    start: match.index,
    end: match.index + match[0].length,
    is: match[1] === undefined ? 'part' : 'name',
  }));
  if (!strings) return matches;
  const isInString = new Uint8Array(text.length);
  for (const { start, end } of strings) isInString.fill(1, start, end);
  return matches.filter(({ start }) => isInString[start + 1] ?? isInString[start]);
}

/** It leaves out manifests, documents, comments, binary files and what git ignores. `more` are scripts to search as well. */
export function textSearch(language: Language, manifestName: string): TextSearch {
  const search = longQuery(function* (files: PackageFiles, name: string, more: readonly string[]): Steps<TextMatch[]> {
    const own = yield* step(() => searchedIn(files, manifestName));
    const others = yield* stepThrough(more, (path) => textFile(files.scopeFor(path), path) ?? []);
    const scripts = new Map([...own, ...others.flat()].map((script) => [script.path, script]));
    return (yield* stepThrough([...scripts.values()], (script) => matchesIn(files, script, name, language))).flat();
  });
  return (files, name, more) => (name.length > MAX_NAME_LENGTH ? [] : search(files, name, more));
}
