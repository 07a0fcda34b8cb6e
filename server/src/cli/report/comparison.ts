// The reports of `waybill diff`.
import { capitalise, printable } from '../../base/wording';
import { type Comparison, describeVerdict } from '../../features/release/comparison';
import { shown } from '../command';
import { type Terminal, toJson } from '../terminal';

export type ComparisonReporter = (comparisons: readonly Comparison[], terminal: Terminal) => string;

const versionsOf = ({ from, to }: Comparison): string =>
  from === undefined && to === undefined ? '' : ` ${from ?? 'none'} → ${to ?? 'none'}`;

const asText: ComparisonReporter = (comparisons, terminal) =>
  comparisons
    .map((comparison) => {
      const { path, changes, uncompared } = comparison;
      const lines = [
        ...changes.map(({ level, message }) => `${level}  ${message}`),
        ...uncompared,
        describeVerdict(comparison),
      ];
      const heading = terminal.colours.bold(printable(shown(terminal, path) + versionsOf(comparison)));
      return `${[heading, ...lines.map((line) => `  ${printable(line)}`)].join('\n')}\n`;
    })
    .join('\n') || 'No manifests found.\n';

const asJson: ComparisonReporter = (comparisons, terminal) =>
  toJson({
    packages: comparisons.map(
      ({ path, flavour, from = null, to = null, needs, least = null, changes, uncompared }) => ({
        path: shown(terminal, path),
        flavour,
        from,
        to,
        needs,
        least,
        changes: changes.map(({ level, pointer, message }) => ({ level, pointer, message })),
        uncompared,
      }),
    ),
  });

/** A code span is the one place where GitHub makes no link, mention or markup of a text. */
function asCode(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence} ${printable(text)} ${fence}`.replace(/^` ([^ ].*[^ ]|[^ ]) `$/s, '`$1`');
}

/** A sentence with plain words, quotes and stops stays prose. Every other word goes into a code span. */
const inert = (sentence: string): string =>
  printable(sentence).replace(/\S+/g, (word) =>
    /^"?[\p{L}\p{N}'→]+"?[.,:]?$/u.test(word)
      ? word
      : word.replace(/^(.+?)([.,]?)$/s, (_, start: string, stop: string) => asCode(start) + stop),
  );

const isNews = ({ changes, uncompared }: Comparison): boolean => changes.length + uncompared.length > 0;

/** Release notes leave out the packages that have no news, unless none has any. */
const asMarkdown: ComparisonReporter = (comparisons) =>
  (comparisons.some(isNews) ? comparisons.filter(isNews) : comparisons)
    .map((comparison) => {
      const { name, changes, uncompared } = comparison;
      const items = changes.map(
        ({ level, message, isPermission }) =>
          `- **${isPermission ? 'New permission' : capitalise(level)}:** ${inert(message)}`,
      );
      const paragraphs = [
        `### ${inert(name + versionsOf(comparison))}`,
        items.join('\n'),
        ...uncompared.map(inert),
        inert(describeVerdict(comparison)),
      ];
      return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
    })
    .join('\n');

export const COMPARISON_REPORTERS = new Map([
  ['text', asText],
  ['json', asJson],
  ['markdown', asMarkdown],
]);
