import { toJson } from '../terminal';
import { type Reporter, shownFiles } from './report';

export const jsonReport: Reporter = ({ show, ...report }) =>
  toJson({
    files: shownFiles(report).map(({ path, format, findings, unchecked }) => ({
      path: show(path),
      flavour: format.id,
      findings: findings.map(({ rule, severity, pointer, message, range, hostCode, related }) => ({
        rule: rule.id,
        severity,
        pointer,
        message,
        range,
        hostCode,
        related:
          related.length > 0
            ? related.map((place) => ({ path: show(place.path), range: place.range, message: place.message }))
            : undefined,
      })),
      unchecked: unchecked.map(({ rules, message, path: cause, range }) => ({
        rules: rules.map(({ id }) => id),
        message,
        path: show(cause),
        range,
      })),
    })),
  });
