import { parseArgs, type ParseArgsConfig } from 'node:util';
import { named, notKnown } from '../base/nearest';
import { quote } from '../base/wording';
import type { Format } from '../core/format';
import { UsageError } from './terminal';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

const unknownName = (noun: string, name: string, known: readonly string[]): UsageError =>
  new UsageError(notKnown(name, noun, named(known)));

/** Looks a name up among those that an option or an argument takes. */
export function choose<T>(noun: string, name: string, known: Iterable<readonly [string, T]>): T {
  const entries = new Map(known);
  const chosen = entries.get(name);
  if (chosen === undefined) throw unknownName(noun, name, [...entries.keys()]);
  return chosen;
}

export const chooseFormat = (name: string, formats: readonly Format[]): Format =>
  choose(
    'a flavour',
    name,
    formats.map((format) => [format.id, format]),
  );

export const flavourNeeded = (formats: readonly Format[]): UsageError =>
  new UsageError(`Name a flavour: ${formats.map(({ id }) => id).join(', ')}.`);

export function parse<O extends Options>(args: readonly string[], options: O, most = Infinity): Parsed<O> {
  // A lenient first pass finds the mistakes for which Node's own messages are unhelpful.
  for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    if (!option) {
      throw unknownName(
        'an option of this command',
        token.rawName,
        [...Object.keys(options), 'help'].map((name) => `--${name}`),
      );
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('-'));
    if (hasValue !== (option.type === 'string')) {
      throw new UsageError(`${token.rawName} ${hasValue ? 'takes no value' : 'needs a value'}.`);
    }
  }
  const parsed = parseArgs({ args: [...args], options, allowPositionals: true });
  const extra = parsed.positionals[most];
  if (extra !== undefined) throw new UsageError(`${quote(extra)} is one argument too many.`);
  return parsed;
}
