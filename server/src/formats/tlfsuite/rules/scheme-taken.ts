import { kebabCase } from '../../../base/names';
import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';

export const schemeTaken: Rule = {
  id: 'scheme-taken',
  severity: 'warning',
  summary: "`scheme` is the launcher's own, or one that the system handles.",
  why: "The app's deep links open something else, or the app takes over links that are not its own.",
  fix: 'Changes it to a scheme made from `id`.',
};

const LAUNCHER = 'tlfsuite';
const TAKEN = [
  LAUNCHER,
  ...'http https file ftp ftps sftp mailto data javascript about blob ws wss tel sms ssh smb urn geo magnet view-source'.split(
    ' ',
  ),
];

export const isFreeScheme: Constraint = {
  rule: schemeTaken,
  accepts: (scheme) => !TAKEN.includes(scheme),
  summary: 'not one that the launcher or the system has',
  json: { not: { enum: TAKEN } },
  explain(scheme, site, { manifest }) {
    const id = kebabCase(site.sibling('id').written ?? '') || manifest.names.slug;
    return {
      fault: `${quote(scheme)} belongs to ${scheme === LAUNCHER ? 'the launcher' : 'the system'}`,
      outcome: 'so its links will not reach this app',
      suggestions: [id, `app-${id}`],
    };
  },
};
