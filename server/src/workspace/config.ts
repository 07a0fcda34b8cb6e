import { getOrCreate } from '../base/collections';
import { didYouMean, named, notKnown } from '../base/nearest';
import { alternatives, capitalise, quote } from '../base/wording';
import { bind } from '../core/bind';
import { nameOf } from '../core/describe';
import { type Field, readField } from '../core/field';
import type { Format } from '../core/format';
import { GlobList } from '../core/glob-list';
import type { Severity } from '../core/rule';
import type { Site } from '../core/site';
import { json } from '../document/json';
import { Lines } from '../document/lines';
import { compileGlob, type Glob, tidyGlob } from '../libraries/glob.lazy';
import { configSchema, MAX_GLOB_LENGTH } from './config-schema';

export type Severities = ReadonlyMap<string, Severity | 'off'>;

export interface Override {
  readonly files: GlobList;
  readonly pointers: readonly string[];
  readonly rules: Severities;
}

/** The sound part of a config file or of the editor's settings. */
export interface Config {
  readonly rules: Severities;
  readonly overrides: readonly Override[];
  readonly flavours: readonly (readonly [Glob, string])[];
  /** Absent if the key is. */
  readonly exclude: GlobList | undefined;
  /** Absent if the key is. */
  readonly packIncludes?: readonly string[];
  /** What is wrong with the rest, a sentence each. */
  readonly problems: readonly string[];
}

export const EMPTY_CONFIG: Config = { rules: new Map(), overrides: [], flavours: [], exclude: undefined, problems: [] };

const SETTINGS = ['error', 'warning', 'info', 'off'] as const;
const TYPE_NOUNS: Partial<Record<string, string>> = { object: 'an object', array: 'a list', string: 'text' };

const fields = new WeakMap<readonly Format[], Field>();

function problemsAt(site: Site): string[] {
  const { field, violation, written = '', parent } = site;
  const { choices } = field.meaning;
  if (violation === 'type') {
    const wanted =
      typeof choices === 'object' ? alternatives(choices.map(({ value }) => value)) : TYPE_NOUNS[field.types[0] ?? ''];
    return [`${parent ? nameOf(site) : 'The config'} must be ${wanted ?? 'of another type'}.`];
  }
  if (violation && typeof choices === 'object') {
    return [notKnown(written, site.isKey ? 'a rule' : `a value for ${nameOf(site)}`, choices)];
  }
  if (violation) return [`${nameOf(parent ?? site)} holds ${badText(site)}.`];
  const absent = [...(site.isSound ? (field.properties ?? []) : [])].filter(
    ([key, { required }]) => required && site.at(key).isAbsent,
  );
  return [...absent.map(([key]) => `${capitalise(nameOf(site))} lacks ${quote(key)}.`), ...unknownKeyProblems(site)];
}

function badText({ written = '', parent }: Site): string {
  if (parent?.key === 'pointers') {
    return `${quote(written)}, which is no JSON Pointer, since it does not start with "/"`;
  }
  if (written === '') return 'an empty glob';
  return written.length > MAX_GLOB_LENGTH
    ? `a glob of over ${MAX_GLOB_LENGTH} characters`
    : `the glob ${quote(written)}, which names no file or folder`;
}

function unknownKeyProblems({ field, unknownKeys = [] }: Site): string[] {
  return unknownKeys.map(({ member, meant }) =>
    meant
      ? `${quote(member.key)} is not a setting.${didYouMean([meant])}`
      : notKnown(member.key, 'a setting', named(field.properties?.keys() ?? [])),
  );
}

const soundEntries = (record: Site): Site[] => record.items.filter((site) => site.isSound && site.keySite?.isSound);

const toSeverities = (record: Site): Severities =>
  new Map(
    soundEntries(record).flatMap((site) =>
      SETTINGS.filter((setting) => setting === site.text).map((setting) => [String(site.key), setting] as const),
    ),
  );

function toOverride(site: Site): Override {
  const pointers = site.at('pointers');
  return {
    files: new GlobList(site.at('files').texts),
    pointers: pointers.isAbsent ? [''] : pointers.texts,
    rules: toSeverities(site.at('rules')),
  };
}

export function readConfig(formats: readonly Format[], text: string): Config {
  const document = json.parse(text);
  const { root, sites } = bind(
    getOrCreate(fields, formats, () => readField(configSchema(formats))),
    document.root,
  );
  const lines = new Lines(text);
  const syntax = document.problems.map(({ span, message }) => `Line ${lines.range(span).start.line + 1}: ${message}`);
  return {
    rules: toSeverities(root.at('rules')),
    overrides: root.at('overrides').items.map(toOverride),
    flavours: soundEntries(root.at('flavours'))
      // The next untitled document gets the same name, but is a different file.
      .filter(({ key }) => !String(key).startsWith('untitled:'))
      .map((site) => [compileGlob(tidyGlob(String(site.key))), site.text ?? '']),
    exclude: root.at('exclude').isSound ? new GlobList(root.at('exclude').texts) : undefined,
    packIncludes: root.at('pack', 'include').isSound ? root.at('pack', 'include').texts : undefined,
    problems: [...syntax, ...sites.flatMap(problemsAt)],
  };
}
