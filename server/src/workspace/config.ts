import { remembered } from '../base/collections';
import { didYouMean, named, notKnown } from '../base/nearest';
import { alternatives, quote } from '../base/wording';
import type { RuleSettings } from '../check/check';
import { bind } from '../core/bind';
import { nameOf } from '../core/describe';
import { type Field, readField } from '../core/field';
import type { Format } from '../core/format';
import type { Site } from '../core/site';
import { json } from '../document/json';
import { Lines } from '../document/lines';
import { compileGlob } from '../libraries/glob.lazy';
import { configSchema, MAX_GLOB_LENGTH } from './config-schema';

type Glob = (relativePath: string) => boolean;

/** The sound part of a config file or of the editor's settings. */
export interface Config {
  readonly rules: RuleSettings;
  readonly flavours: readonly (readonly [Glob, string])[];
  /** Absent where the key is. */
  readonly exclude: readonly Glob[] | undefined;
  /** What is wrong with the rest, a sentence each. */
  readonly problems: readonly string[];
}

export const EMPTY_CONFIG: Config = { rules: new Map(), flavours: [], exclude: undefined, problems: [] };

const SETTINGS = ['error', 'warning', 'info', 'off'] as const;
const TYPE_NOUNS: Partial<Record<string, string>> = { object: 'an object', array: 'a list', string: 'text' };

const fields = new WeakMap<readonly Format[], Field>();

function problemsAt(site: Site): string[] {
  const { field, violation, strays = [], written = '', parent } = site;
  const { choices } = field.meaning;
  if (violation === 'type') {
    const wanted =
      typeof choices === 'object' ? alternatives(choices.map(({ value }) => value)) : TYPE_NOUNS[field.types[0] ?? ''];
    return [`${parent ? nameOf(site) : 'The config'} must be ${wanted ?? 'of another type'}.`];
  }
  if (violation && typeof choices === 'object') {
    return [notKnown(written, site.isKey ? 'a rule' : `a value for ${nameOf(site)}`, choices)];
  }
  if (violation) {
    const glob = written ? `a glob of over ${MAX_GLOB_LENGTH} characters` : 'an empty glob';
    return [`${nameOf(parent ?? site)} holds ${glob}.`];
  }
  return strays.map(({ member, meant }) =>
    meant
      ? `${quote(member.key)} is not a setting.${didYouMean([meant])}`
      : notKnown(member.key, 'a setting', named(field.properties?.keys() ?? [])),
  );
}

const toGlob = (glob: string): Glob => compileGlob(glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, ''));

export function readConfig(formats: readonly Format[], text: string): Config {
  const document = json.parse(text);
  const { root, sites } = bind(
    remembered(fields, formats, () => readField(configSchema(formats))),
    document.root,
  );
  const lines = new Lines(text);
  const syntax = document.problems.map(({ span, message }) => `Line ${lines.range(span).start.line + 1}: ${message}`);
  const soundEntries = (key: string): Site[] =>
    root.at(key).items.filter((site) => site.isSound && site.keySite?.isSound);
  return {
    rules: new Map(
      soundEntries('rules').flatMap((site) =>
        SETTINGS.filter((setting) => setting === site.text).map((setting) => [String(site.key), setting] as const),
      ),
    ),
    flavours: soundEntries('flavours').map((site) => [toGlob(String(site.key)), site.text ?? '']),
    exclude: root.at('exclude').isSound ? root.at('exclude').texts.map(toGlob) : undefined,
    problems: [...syntax, ...sites.flatMap(problemsAt)],
  };
}
