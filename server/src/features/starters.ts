import type { Field } from '../core/field';
import type { Format, Starter } from '../core/format';
import { rootField } from '../core/manifest';
import type { Names } from '../core/names';
import { lineBreakOf, lineEnd, lineStart } from '../document/layout';
import { replace } from '../document/text-edit';
import { type Marker, type Table, Verbatim } from '../document/value';
import { isBlank } from '../formats/detect';
import type { Completion } from './completion';

const MAX_WORD = 20;

export const starterTitle = (format: Format, { variant }: Starter): string => `${format.title} ${variant ?? 'package'}`;

/** A format's only version, and the field that decides which others there are, are not for the author to type over. */
function withFixedValues(format: Format, manifest: Table): Table {
  const fields = rootField(format).properties ?? new Map<string, Field>();
  const deciders = Array.from(fields.values(), ({ meaning }) => meaning.only?.sibling);
  const isFixed = (key: string): boolean => {
    const choices = fields.get(key)?.meaning.choices;
    return deciders.includes(key) || (typeof choices === 'object' && choices.length === 1);
  };
  return Object.fromEntries(
    Object.entries(manifest).map(([key, value]) => [
      key,
      isFixed(key) ? new Verbatim(format.syntax.print(value).trim()) : value,
    ]),
  );
}

/** The first word that is being typed, or '', where the text is blank but for that. */
export function loneWord(text: string, offset: number): string | undefined {
  const word = /"?\w*$/.exec(text.slice(Math.max(0, offset - MAX_WORD), offset))?.[0] ?? '';
  const closingQuote = word.startsWith('"') && text[offset] === '"' ? 1 : 0;
  return isBlank(text.slice(0, offset - word.length) + text.slice(offset + closingQuote)) ? word : undefined;
}

/** Whole manifests to write over a text that is blank, but for a first word that is being typed. */
export function starterCompletions(
  formats: readonly Format[],
  names: Names,
  text: string,
  offset: number,
  mark: Marker,
): Completion[] {
  const word = loneWord(text, offset);
  // A word in braces or in quotes begins a key. A bare one may begin a starter's title.
  if (word === undefined || (word !== '' && /[{"]/.test(text))) return [];
  // An item's own edit must stay on the cursor's line.
  const span = { start: lineStart(text, offset), end: lineEnd(text, offset) };
  const around = [
    { start: 0, end: span.start },
    { start: span.end, end: text.length },
  ];
  const extraEdits = around.filter(({ start, end }) => start < end).map((each) => replace(each, ''));
  const meant = formats.filter(({ title }) => title.toLowerCase().startsWith(word.toLowerCase()));
  return meant.flatMap((format) =>
    format.starters.map((starter) => ({
      label: starterTitle(format, starter),
      kind: 'snippet',
      detail: `${format.id} manifest`,
      doc: `${format.about.summary}.`,
      span,
      filter: text.slice(span.start, offset - word.length) + starterTitle(format, starter),
      insertion: {
        text: format.syntax
          .print(withFixedValues(format, starter.create(names).manifest), mark)
          .replaceAll('\n', lineBreakOf(text)),
        extraEdits,
      },
    })),
  );
}
