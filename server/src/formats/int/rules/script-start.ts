import { hasSignature, toLatin1 } from '../../../base/bytes';
import { MIB, quote } from '../../../base/wording';
import { readableFileAt, whyUnopened } from '../../../core/files';
import { startOf } from '../../../core/location';
import { ifRead } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { decode } from '../../../document/encoding';
import { isLfsPointer } from '../../../packing/lfs';
import { ELF_SIGNATURE } from '../elf';
import { startFixes } from '../shebang';

// Linux reads no more than this of a script's first line.
const HEAD_BYTES = 256;
const MAX_MENDED_BYTES = MIB;

/** What keeps a script from being run, and what to do about it. */
function slipIn(start: string, hasMark: boolean): [fault: string, advice: string] | undefined {
  if (!start.startsWith('#!')) return ['does not start with "#!"', 'Name its interpreter on its first line'];
  if (hasMark) return ['has a byte-order mark before its "#!"', 'Save it as plain UTF-8'];
  return /^[^\n]*\r/.test(start) ? ['has Windows line ends', 'End its lines with LF'] : undefined;
}

export const scriptStart: Rule = {
  id: 'script-start',
  severity: 'warning',
  summary: 'The `post_install` file is neither ELF nor starts with `#!`, or that line ends in CR.',
  why: 'The installer runs the file directly, so it fails, and by then the old install is deleted.',
  fix: 'Mends the line ends, moves a `#!` line that is there to the top, or adds one for the language that the file is in.',
  *check(context) {
    const { manifest, files } = context;
    const site = manifest.root.at('post_install');
    yield* gapIf(whyUnopened(site, context), site, 'the script');
    const path = readableFileAt(site, context);
    const head = path && ifRead(files?.bytes(path, HEAD_BYTES));
    if (!files || !head || hasSignature(head, ELF_SIGNATURE) || isLfsPointer(toLatin1(head))) return;
    // An editor hides the mark, so only the saved file can tell.
    const saved = decode(head);
    const slip = slipIn(files.buffer(path)?.slice(0, HEAD_BYTES) ?? saved.text, /BOM|16|32/.test(saved.encoding));
    if (!slip) return;
    yield {
      site,
      message: `${quote(site.text ?? '')} ${slip[0]}, so it fails to run, after the old install is deleted. ${slip[1]}.`,
      related: [{ ...startOf(path), message: 'The first line' }],
      fixes() {
        const text = ifRead(files.text(path, MAX_MENDED_BYTES));
        return text === undefined ? [] : startFixes(path, text);
      },
    };
  },
};
