import type { Fix } from '../core/fix';
import type { Finding } from '../core/rule';
import { applyEdits, difference } from '../document/text-edit';
import { missingField } from '../rules/missing-field';
import type { Checked, Recheck } from './trial';

// Each costs a check.
const MAX_ADDED = 30;

const insertionFor = (finding: Finding): Fix | undefined =>
  finding.rule === missingField
    ? finding
        .candidates()
        .slice(0, 1)
        .find(({ kind }) => kind === 'insertion')
    : undefined;

/** One fix for all absent fields, where there are several. They go in one by one, since each moves the next one's place. */
export function fixesToAddAllMissing(original: Checked, recheck: Recheck): Fix[] {
  const pointers = original.findings.filter(insertionFor).map(({ pointer }) => pointer);
  if (pointers.length < 2 || pointers.length > MAX_ADDED) return [];
  let current = original;
  for (const pointer of pointers) {
    const finding = current.findings.find((each) => each.pointer === pointer && each.rule === missingField);
    const edits = current.manifest.write((finding && insertionFor(finding))?.edits ?? []);
    const manifest = current.manifest.withText(applyEdits(current.manifest.document.text, edits));
    current = { manifest, findings: recheck(manifest) };
  }
  const [before, after] = [original.manifest.document, current.manifest.document];
  if (after.problems.length > before.problems.length) return [];
  return [
    {
      kind: 'insertion',
      title: 'Add all missing fields',
      edits: [{ op: 'splice', edits: [difference(before.text, after.text)] }],
    },
  ];
}
