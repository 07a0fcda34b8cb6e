import { MAX_NAME_LENGTH } from '../base/nearest';
import type { Context } from '../core/context';
import { Manifest } from '../core/manifest';
import { applyEdits, replace } from '../document/text-edit';
import type { Span } from '../document/tree';

// A word that is begun in front of an entry runs into it: `["net"storage"]`. The parser cannot tell the two apart.

/** The manifest as it was before the author began to type. */
export interface BeforeTyping {
  readonly context: Context;
  /** What was typed since, in today's text. */
  readonly typed: Span;
}

// A quote or a colon in front of the word may be its start, or may end what stands before it.
const TYPED = [/["'][^\s,"'[\]{}=#]*$/, /(?!:)[^\s,"'[\]{}=#]+$/];

const mistakesIn = ({ document, sites }: Manifest): number =>
  sites.reduce((count, site) => count + (site.unknownKeys?.length ?? 0), document.problems.length);

/** The ways to read the word that ends at the cursor. An editor may have closed its quote. */
function wordsAt(text: string, offset: number): Span[] {
  const recent = text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset);
  return TYPED.flatMap((pattern) => pattern.exec(recent) ?? []).flatMap((word) => {
    const open = { start: offset - word.length, end: offset };
    return /^["']/.test(word) && text[offset] === word[0] ? [open, { ...open, end: offset + 1 }] : [open];
  });
}

/** Undefined unless the manifest has fewer mistakes without the word at the cursor. */
export function beforeTyping(context: Context, offset: number): BeforeTyping | undefined {
  const { manifest } = context;
  const { text } = manifest.document;
  const mistakes = mistakesIn(manifest);
  const [best] = (mistakes > 0 ? wordsAt(text, offset) : [])
    .map((typed) => ({ typed, before: manifest.withText(applyEdits(text, [replace(typed, '')])) }))
    .filter(({ before }) => mistakesIn(before) < mistakes)
    .sort((a, b) => mistakesIn(a.before) - mistakesIn(b.before));
  return best && { context: { ...context, manifest: best.before }, typed: best.typed };
}
