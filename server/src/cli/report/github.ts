import { printable } from '../../base/wording';
import type { Related } from '../../core/location';
import { type Report, type Reporter, shownFiles } from './report';
import { summary } from './text';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

const escapeData = (text: string): string => printable(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function annotation(
  command: string,
  title: string,
  { path, range: { start, end }, message }: Related,
  report: Report,
): string {
  const columns = start.line === end.line ? `,col=${start.character + 1},endColumn=${end.character + 1}` : '';
  const place = `file=${escapeProperty(report.showInRepository(path))},line=${start.line + 1},endLine=${end.line + 1}${columns}`;
  return `::${command} ${place},title=${title}::${escapeData(message)}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export const githubReport: Reporter = (report, colours) => {
  const annotations = shownFiles(report).flatMap(({ path, findings, unchecked }) => [
    ...findings.map(({ rule, severity, message, range }) =>
      annotation(COMMANDS[severity], rule.id, { path, range, message }, report),
    ),
    ...(report.isQuiet ? [] : unchecked).map((place) => annotation('notice', 'Not checked', place, report)),
  ]);
  return annotations.join('') + summary(report, colours);
};
