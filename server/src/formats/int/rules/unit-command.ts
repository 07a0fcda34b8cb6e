import { firstOfEach } from '../../../base/collections';
import { misspelt, named } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { replace } from '../../../document/text-edit';
import { describeAbsence } from '../../../rules/absent-file';
import { editing, FILLED, linkTo, type Unit, unitOf, type Word, wordsIn } from '../unit';

const MAX_REPORTED = 5;
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

function misreadPath(site: Site, unit: Unit, words: readonly Word[]): Fault[] {
  const path = site.sibling('install_path').text ?? '';
  const unquoted = /\s/.test(path) ? words.filter(({ source }) => source.replace(QUOTED, '').includes(FILLED)) : [];
  const faulty = path.includes('%') ? words : unquoted;
  if (faulty.length === 0) return [];
  const related = faulty.slice(0, MAX_REPORTED).map((word) => linkTo(unit, word, 'Filled in here'));
  if (faulty !== unquoted) {
    return [
      {
        site,
        related,
        message: `"install_path" has a "%", which systemd reads as a specifier in the unit's command. Choose a path without it.`,
      },
    ];
  }
  const quoting = unquoted
    .filter(({ source }) => !/["']/.test(source))
    .map((word) => replace(word, `"${word.source}"`));
  return [
    {
      site,
      related,
      message: `"install_path" has white space and the unit's command does not quote ${FILLED}, so systemd splits it there. Put the word in quotes.`,
      fixes: () => [editing(unit, 'Quote the path', quoting)],
    },
  ];
}

function absentProgram(site: Site, unit: Unit, word: Word, context: Context): Fault[] {
  const { files } = context;
  const whole = word.source.replaceAll(/["']/g, '');
  const program = whole.slice(FILLED.length + 1);
  if (!files || !whole.startsWith(`${FILLED}/`) || /[$%\\]|\{\{|\.\./.test(program)) return [];
  const lookup = files.find(`payload/${program}`);
  // An absent `entry` is a finding already.
  if (lookup.found === 'file' || lookup.found === 'unknown' || program === `bin/${site.sibling('entry').text ?? ''}`) {
    return [];
  }
  return [
    {
      site,
      message: `${describeAbsence(`payload/${program}`, lookup)}, so the service has nothing to run. Add it, or correct the unit.`,
      related: [linkTo(unit, word, 'Run here')],
      fixes() {
        const shipped = files.list().flatMap((path) => /^payload\/([\w./-]+)$/.exec(path)?.[1] ?? []);
        const meant = [
          ...shipped.filter((path) => basename(path) === basename(program)),
          ...misspelt(program, named(shipped)),
        ];
        return [...new Set(meant)].map((path) =>
          editing(unit, `Run ${quote(path)}`, [replace(word, word.source.replace(program, path))]),
        );
      },
    },
  ];
}

export const unitCommand: Rule = {
  id: 'unit-command',
  severity: 'warning',
  summary: `The unit puts \`${FILLED}\` into an \`Exec…=\` line, and systemd would misread the result, or the program there is not in \`payload/\`.`,
  why: 'The installer fills the path in as it is. White space outside quotes splits it, and a `%` starts a specifier.',
  fix: 'Quotes the path, or names the nearest program of the payload.',
  check(context) {
    const site = context.manifest.root.at('service');
    const unit = unitOf(context);
    const words = unit ? wordsIn(unit).filter(({ source }) => source.includes(FILLED)) : [];
    if (!unit || words.length === 0) return [];
    const programs =
      context.files?.find('payload').found === 'folder'
        ? words.filter(({ isProgram, mayFail }) => isProgram && !mayFail)
        : [];
    const distinct = firstOfEach(programs, ({ source }) => source);
    return [
      ...misreadPath(site, unit, words),
      ...distinct.slice(0, MAX_REPORTED).flatMap((word) => absentProgram(site, unit, word, context)),
    ];
  },
};
