import { count, printable } from '../../base/wording';
import { redact } from '../../core/format';
import type { Location } from '../../core/location';
import type { Colours } from '../terminal';
import { excerpt } from './excerpt';
import { countOf, type FileReport, type Report, type Reporter, shownFiles, uncheckedIn } from './report';

const TINTS = { error: 'red', warning: 'yellow', info: 'blue' } as const;

const placeOf = ({ path, range: { start } }: Location, { show }: Report): string =>
  `${printable(show(path))}:${start.line + 1}:${start.character + 1}`;

function fileText({ path, format, text, findings }: FileReport, report: Report, colours: Colours): string {
  const place = (location: Location): string => placeOf(location, report);
  const source = redact(format, text);
  const entries = findings.map(({ rule, severity, message, span, range, related, hostCode }) => {
    const tint = colours[TINTS[severity]];
    const { line, indent, marks } = excerpt(source, span, range.start.character);
    const number = String(range.start.line + 1).padStart(4);
    const margin = ' '.repeat(number.length);
    return [
      `${colours.bold(place({ path, range }))}: ${tint(severity)}: ${printable(message)} ${colours.dim(`[${rule.id}${hostCode ? `, ${hostCode}` : ''}]`)}`,
      `${colours.dim(`${number} |`)} ${line}`,
      `${colours.dim(`${margin} |`)} ${indent}${tint(marks)}`,
      ...related.map((other) => colours.dim(`${margin} = ${printable(other.message)}: ${place(other)}`)),
      '\n',
    ].join('\n');
  });
  return entries.join('');
}

export function uncheckedText(report: Report, colours: Colours): string {
  const lines = uncheckedIn(report).map(
    (place) =>
      `  ${colours.bold(placeOf(place, report))}: ${printable(place.predicate)} ${colours.dim(`[${place.rules.map(({ id }) => id).join(', ')}]`)}\n`,
  );
  return lines.length > 0 && !report.isQuiet ? `${colours.yellow('Not checked:')}\n${lines.join('')}\n` : '';
}

export function summary(report: Report, colours: Colours): string {
  const { files, fixed, maxWarnings, isQuiet } = report;
  if (files.length === 0) return '';
  const [errors, warnings, infos] = [countOf(report, 'error'), countOf(report, 'warning'), countOf(report, 'info')];
  const counts = [
    errors > 0 && colours.red(count(errors, 'error')),
    warnings > (isQuiet ? maxWarnings : 0) &&
      colours.yellow(
        count(warnings, 'warning') + (warnings > maxWarnings ? ` (over the limit of ${maxWarnings})` : ''),
      ),
    infos > 0 && !isQuiet && colours.blue(`${infos} info`),
  ].filter(Boolean);
  const unchecked = uncheckedIn(report).length;
  const clean = unchecked > 0 ? 'nothing found' : colours.green(isQuiet ? 'no errors' : 'no problems');
  const gaps = unchecked > 0 ? `, ${colours.yellow(`${count(unchecked, 'place')} not checked`)}` : '';
  const applied = fixed > 0 ? ` Fixed ${count(fixed, 'problem')}.` : '';
  return `Checked ${count(files.length, 'manifest')}: ${counts.join(', ') || clean}${gaps}.${applied}\n`;
}

export const textReport: Reporter = (report, colours) =>
  shownFiles(report)
    .map((file) => (file.findings.length > 0 ? fileText(file, report, colours) : ''))
    .join('') +
  uncheckedText(report, colours) +
  summary(report, colours);
