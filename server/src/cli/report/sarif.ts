import { version } from '../../../../package.json';
import { withoutBackticks } from '../../base/markdown';
import type { Location } from '../../core/location';
import type { Rule } from '../../core/rule';
import { toJson } from '../terminal';
import { type Reporter, shownFiles, uncheckedIn } from './report';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

const NOT_CHECKED = { id: 'not-checked', shortDescription: { text: 'A place kept some rules from looking.' } };

// In SARIF's texts a brace starts a placeholder, and in a message square brackets can make a link.
const literal = (text: string): string => text.replace(/[{}]/g, '$&$&');

const plain = (markdown: string): string => literal(withoutBackticks(markdown));

function descriptor({ id, severity, summary, why, fix }: Rule): object {
  const help = [summary, why, ...(fix ? [`Fix: ${fix}`] : [])].join('\n\n');
  return {
    id,
    shortDescription: { text: plain(summary) },
    fullDescription: { text: plain(`${summary} ${why}`) },
    help: { text: plain(help), markdown: literal(help) },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function physicalLocation({ path, range: { start, end } }: Location, show: (path: string) => string): object {
  return {
    artifactLocation: { uri: show(path).split('/').map(encodeURIComponent).join('/') },
    region: {
      startLine: start.line + 1,
      startColumn: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
    },
  };
}

const message = (text: string): object => ({ text: literal(text).replace(/\](?=\()/g, '\\]') });

export const sarifReport: Reporter = ({ rules, showInRepository: show, ...report }) =>
  toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Waybill', version, rules: rules.map(descriptor), notifications: [NOT_CHECKED] } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: uncheckedIn(report).map((place) => ({
              descriptor: { id: NOT_CHECKED.id },
              level: 'warning',
              message: message(place.message),
              locations: [{ physicalLocation: physicalLocation(place, show) }],
              properties: { rules: place.rules.map(({ id }) => id) },
            })),
          },
        ],
        columnKind: 'utf16CodeUnits',
        results: shownFiles(report).flatMap(({ path, format, findings }) =>
          findings.map((finding) => ({
            ruleId: finding.rule.id,
            ruleIndex: rules.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            message: message(finding.message),
            locations: [{ physicalLocation: physicalLocation({ path, range: finding.range }, show) }],
            relatedLocations: finding.related.map((place, id) => ({
              id,
              message: message(place.message),
              physicalLocation: physicalLocation(place, show),
            })),
            properties: { flavour: format.id, pointer: finding.pointer, hostCode: finding.hostCode },
          })),
        ),
      },
    ],
  });
