import { firstOfEach } from '../../../base/collections';
import { misspelt, named } from '../../../base/nearest';
import { basename, dirname, isWithin } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { replace } from '../../../document/text-edit';
import { describeAbsence } from '../../../rules/absent-file';
import { checkOfUnit, editing, FILLED, linkTo, type Unit, type Word, wordsIn } from '../unit';
import { normalise } from './install-path-shared';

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
        const shipped = files.suggestions().flatMap((path) => /^payload\/([\w./-]+)$/.exec(path)?.[1] ?? []);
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

/** As in a unit that was taken from a distribution. */
function programElsewhere(site: Site, unit: Unit, word: Word, { files }: Context): Fault[] {
  const { root } = site;
  const [path, installPath] = [word.source.replaceAll(/["']/g, ''), root.at('install_path').text];
  const name = basename(path);
  if (!word.isProgram || !path.startsWith('/') || !installPath || isWithin(normalise(installPath), normalise(path))) {
    return [];
  }
  const isInstallersLink = name === root.at('entry').text && /^\/usr\/local\/bin$|\/\.local\/bin$/.test(dirname(path));
  if (isInstallersLink || files?.find(`payload/bin/${name}`).found !== 'file') return [];
  const own = word.source.replace(path, () => `${FILLED}/bin/${name}`);
  return [
    {
      site,
      message: `The unit runs ${quote(path)}, and the installer puts the package's ${quote(name)} under "install_path". Run that one.`,
      related: [linkTo(unit, word, 'Run here')],
      fixes: () => [editing(unit, "Run the package's program", [replace(word, own)])],
    },
  ];
}

export const unitCommand: Rule = {
  id: 'unit-command',
  severity: 'warning',
  summary: `The unit puts \`${FILLED}\` into an \`Exec…=\` line, and systemd would misread the result, or the program there is not in \`payload/\`. Or the line runs a system's copy of a program in \`payload/bin/\`.`,
  why: 'The installer fills the path in as it is. White space outside quotes splits it, and a `%` starts a specifier.',
  fix: 'Quotes the path, or names the nearest program of the payload.',
  check: checkOfUnit((unit, context) => {
    const site = context.manifest.root.at('service');
    const all = wordsIn(unit);
    const words = all.filter(({ source }) => source.includes(FILLED));
    const elsewhere = firstOfEach(all, ({ source, isProgram }) => isProgram && source).flatMap((word) =>
      programElsewhere(site, unit, word, context),
    );
    const programs =
      context.files?.find('payload').found === 'folder'
        ? words.filter(({ isProgram, mayFail }) => isProgram && !mayFail)
        : [];
    const distinct = firstOfEach(programs, ({ source }) => source);
    return [
      ...misreadPath(site, unit, words),
      ...elsewhere.slice(0, MAX_REPORTED),
      ...distinct.slice(0, MAX_REPORTED).flatMap((word) => absentProgram(site, unit, word, context)),
    ];
  }),
};
