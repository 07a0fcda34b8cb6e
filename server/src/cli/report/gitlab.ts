import { sha256 } from '../../node/sha256.lazy';
import { toJson } from '../terminal';
import { type Reporter, shownFiles } from './report';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' };

/** GitLab's Code Quality report. */
export const gitlabReport: Reporter = (report) =>
  toJson(
    shownFiles(report).flatMap((file) => {
      const path = file.findings.length > 0 ? report.showInRepository(file.path) : '';
      const seen = new Map<string, number>();
      return file.findings.map(({ rule, severity, subject, message, range: { start, end } }) => {
        // Without the line, so that a finding which has only moved is not taken for a new one.
        const identity = JSON.stringify([path, rule.id, subject]);
        seen.set(identity, (seen.get(identity) ?? 0) + 1);
        return {
          description: message,
          check_name: rule.id,
          fingerprint: sha256(`${identity}${seen.get(identity) ?? 0}`, 'hex'),
          severity: SEVERITIES[severity],
          location: { path, lines: { begin: start.line + 1, end: end.line + 1 } },
        };
      });
    }),
  );
