import { Manifest } from '../core/manifest';
import type { Finding, Fix } from '../core/rule';
import { applyEdits, difference, inOrder, type TextEdit } from '../document/text-edit';

// Fixes that touch each other wait for a later pass, and each pass takes at least every other one.
const MAX_PASSES = 24;

export interface FixedText {
  readonly text: string;
  /** From the original text to `text`. */
  readonly edits: readonly TextEdit[];
  /** One of the fixes saves the file as plain UTF-8. */
  readonly reencodes: boolean;
  readonly count: number;
}

const safeFixes = (findings: readonly Finding[]): Fix[] =>
  findings.flatMap(({ safe, fixes }) => (safe ? fixes().slice(0, 1) : []));

/** The edits of as many fixes as can be made at once. */
function compatibleEdits(manifest: Manifest, fixes: readonly Fix[]): TextEdit[][] {
  const claimed = new Uint8Array(manifest.document.text.length + 1);
  return fixes
    .map(({ edits = [] }) => manifest.write(edits))
    .filter((edits) => {
      const isFree = edits.length > 0 && edits.every(({ start, end }) => !claimed.subarray(start, end + 1).includes(1));
      if (isFree) for (const { start, end } of edits) claimed.fill(1, start, end + 1);
      return isFree;
    });
}

/** Applies the safe fixes, and those that then show, until none is left. */
export function fixAll(original: Manifest, findingsOf: (manifest: Manifest) => readonly Finding[]): FixedText {
  const { path, format, storage } = original;
  const passes: TextEdit[][][] = [];
  let manifest = original;
  let reencodes = false;
  while (passes.length < MAX_PASSES) {
    const fixes = safeFixes(findingsOf(manifest));
    reencodes ||= fixes.some((fix) => fix.reencodes);
    const pass = compatibleEdits(manifest, fixes);
    if (pass.length === 0) break;
    passes.push(pass);
    manifest = new Manifest(
      path,
      format,
      format.syntax.parse(applyEdits(manifest.document.text, pass.flat())),
      storage,
    );
  }
  const { text } = manifest.document;
  return {
    text,
    edits: passes.length > 1 ? [difference(original.document.text, text)] : inOrder(passes.flat(2)),
    reencodes,
    count: passes.flat().length + Number(reencodes),
  };
}
