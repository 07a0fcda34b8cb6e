import { hasSignature } from '../../../base/bytes';
import { MIB, quote } from '../../../base/wording';
import { readableFileAt } from '../../../core/files';
import type { Fix } from '../../../core/fix';
import { startOf } from '../../../core/location';
import type { Rule } from '../../../core/rule';
import { decode } from '../../../document/encoding';
import { insertAt, replace } from '../../../document/text-edit';

const ELF = [0x7f, 0x45, 0x4c, 0x46];
// Linux reads no more than this of a script's first line.
const HEAD_BYTES = 256;
const MAX_MENDED_BYTES = MIB;

/** What keeps a script from being run, and what to do about it. */
function slipIn(start: string, hasMark: boolean): [fault: string, advice: string] | undefined {
  if (!start.startsWith('#!')) return ['does not start with "#!"', 'Make "#!/bin/sh" or the like its first line'];
  if (hasMark) return ['has a byte-order mark before its "#!"', 'Save it as plain UTF-8'];
  return /^[^\n]*\r/.test(start) ? ['has Windows line ends', 'End its lines with LF'] : undefined;
}

function mending(path: string, text: string): Fix[] {
  if (text.includes('\0')) return [];
  const lineEnds = Array.from(text.matchAll(/\r\n?/g), ({ 0: found, index }) =>
    replace({ start: index, end: index + found.length }, '\n'),
  );
  const blanks = /^\s*(?=#!)/.exec(text)?.[0].length;
  const first = path.endsWith('.py') ? '#!/usr/bin/env python3' : path.endsWith('.bash') ? '#!/bin/bash' : '#!/bin/sh';
  const start =
    blanks === undefined ? [insertAt(0, `${first}\n`)] : blanks > 0 ? [replace({ start: 0, end: blanks }, '')] : [];
  const edits = [...start, ...lineEnds.filter((edit) => edit.start >= (blanks ?? 0))];
  const title =
    blanks === undefined
      ? `Start the script with ${first}`
      : blanks > 0
        ? 'Move "#!" to the start'
        : "End the script's lines with LF";
  return edits.length > 0
    ? [{ title, files: [{ path, before: text, edits, endsLinesWithLf: lineEnds.length > 0 }] }]
    : [];
}

export const scriptStart: Rule = {
  id: 'script-start',
  severity: 'warning',
  summary: 'The `post_install` file is neither ELF nor starts with `#!`, or that line ends in CR.',
  why: 'The installer runs the file directly, so it fails, and by then the old install is deleted.',
  fix: 'Mends the script.',
  *check(context) {
    const { manifest, files } = context;
    const site = manifest.root.at('post_install');
    const path = readableFileAt(site, context);
    const head = path && files?.bytes(path, HEAD_BYTES);
    if (!files || !head || hasSignature(head, ELF)) return;
    // An editor hides the mark, so only the saved file can tell.
    const saved = decode(head);
    const slip = slipIn(files.buffer(path)?.slice(0, HEAD_BYTES) ?? saved.text, /BOM|16|32/.test(saved.encoding));
    if (!slip) return;
    yield {
      site,
      message: `${quote(site.text ?? '')} ${slip[0]}, so it fails to run, after the old install is deleted. ${slip[1]}.`,
      related: [{ ...startOf(path), message: 'The first line' }],
      fixes() {
        const text = files.text(path, MAX_MENDED_BYTES);
        return text === undefined ? [] : mending(path, text);
      },
    };
  },
};
