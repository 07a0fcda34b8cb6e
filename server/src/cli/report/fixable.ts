import { preferredFix } from '../../check/fix-choice';
import { type Report, shownFiles } from './report';

// Working out a fix costs about as much as finding the fault. Past this many, a finding just counts as fixable.
const MAX_EXAMINED = 100;

/** How many findings the fixes may mend. It is an upper bound, since no fix is tried. */
export function fixableText(report: Report): string {
  const findings = shownFiles(report).flatMap((file) => file.findings);
  const safe = findings.filter((finding) => finding.safe).length;
  const unsafe = findings.filter((finding, index) => !finding.safe && (index >= MAX_EXAMINED || preferredFix(finding)));
  const offers = [
    safe > 0 && `up to ${safe} with --fix`,
    unsafe.length > 0 && `up to ${safe + unsafe.length} with --fix --unsafe-fixes`,
  ].filter(Boolean);
  return offers.length > 0 ? `Waybill can mend ${offers.join(', and ')}.\n` : '';
}
