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
import { Installation } from '../start/installation';
import { type InterpreterLine, readInterpreterLine } from '../start/interpreter-line';

// Linux reads no more than this of a script's first line.
const HEAD_BYTES = 256;
const MAX_MENDED_BYTES = MIB;

/** What keeps a script from being run, and what to do about it. */
function faultIn(start: string, hasMark: boolean, installation: Installation): InterpreterLine['fault'] {
  if (!start.startsWith('#!')) return ['does not start with "#!"', 'Name its interpreter on its first line'];
  if (hasMark) return ['has a byte-order mark before its "#!"', 'Save it as plain UTF-8'];
  return readInterpreterLine(start.split('\n', 1).join(), installation).fault;
}

export const scriptStart: Rule = {
  id: 'script-start',
  severity: 'warning',
  summary: 'The `post_install` file is neither ELF nor starts with `#!`, or Linux cannot run that line.',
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
    const fault = faultIn(
      files.buffer(path)?.slice(0, HEAD_BYTES) ?? saved.text,
      /BOM|16|32/.test(saved.encoding),
      new Installation(files, manifest.root),
    );
    if (!fault) return;
    yield {
      site,
      message: `${quote(site.text ?? '')} ${fault[0]}, so it fails to run, after the old install is deleted. ${fault[1]}.`,
      related: [{ ...startOf(path), message: 'The first line' }],
      fixes() {
        const text = ifRead(files.text(path, MAX_MENDED_BYTES));
        return text === undefined ? [] : startFixes(path, text);
      },
    };
  },
};
