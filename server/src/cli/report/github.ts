import { printable } from '../../base/wording';
import { type Reporter, shownFiles } from './report';
import { summary } from './text';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

const escapeData = (text: string): string => printable(text).replaceAll('%', '%25');
const escapeProperty = (text: string): string => escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands, which GitHub Actions shows as annotations. */
export const githubReport: Reporter = (report, colours) => {
  const annotations = shownFiles(report).flatMap(({ path, findings }) =>
    findings.map(({ rule, severity, message, range: { start, end } }) => {
      const columns = start.line === end.line ? `,col=${start.character + 1},endColumn=${end.character + 1}` : '';
      const place = `file=${escapeProperty(report.showInRepository(path))},line=${start.line + 1},endLine=${end.line + 1}${columns}`;
      return `::${COMMANDS[severity]} ${place},title=${rule.id}::${escapeData(message)}\n`;
    }),
  );
  return annotations.join('') + summary(report, colours);
};
