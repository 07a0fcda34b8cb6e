import type { SyntaxProblem } from '../document';
import { lineEnd, withSurroundingBlanks } from '../layout';
import { applyEdits, inOrder, replace } from '../text-edit';
import type { Span } from '../tree';
import { Mender } from './mender';
import { JSON_LANGUAGES, type Patch, Slips } from './slips';
import { TokenStream } from './token-stream';
import { tokenize, type Tokens } from './tokens';

export interface Mended {
  /** Strict JSON, or blank. */
  readonly text: string;
  /** In order of position. */
  readonly patches: readonly Patch[];
  readonly problems: readonly SyntaxProblem[];
  readonly tooDeep: Span | undefined;
}

function isStrict(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function mendTrivia(text: string, { comments, oddSpaces }: Tokens, slips: Slips): SyntaxProblem[] {
  for (const space of oddSpaces) {
    const message = 'This is a no-break or invisible space, which JSON does not allow outside a string.';
    const plain = /[\u200b\u2060\ufeff]/.test(text.charAt(space.start)) ? '' : ' ';
    slips.addHabit({ at: space, message, patches: [replace(space, plain)], fix: 'Use plain spaces', safe: true });
  }
  return comments.map((comment) => ({
    span: { start: comment.start, end: lineEnd(text.slice(0, comment.end), comment.start) },
    message: 'JSON has no comments.',
    repair: { title: 'Remove the comment', edits: [replace(withSurroundingBlanks(text, comment), '')] },
    isHarmless: true,
    reach: comment,
    nativeIn: text[comment.start] === '#' ? JSON_LANGUAGES : ['json'],
  }));
}

/** Drops the patches that lie inside a stretch which another one replaces whole. */
function outermost(patches: readonly Patch[]): Patch[] {
  let reached = 0;
  return inOrder(patches).filter(({ start, end }) => {
    if (start < reached) return false;
    reached = end;
    return true;
  });
}

/** Makes strict JSON of what the author most likely meant, so that one slip hides no other fault. */
export function mend(text: string, isTooDeep = false): Mended {
  if (!isTooDeep && isStrict(text)) return { text, patches: [], problems: [], tooDeep: undefined };

  const tokens = tokenize(text);
  const slips = new Slips();
  const problems = mendTrivia(text, tokens, slips);
  const [first] = tokens.tokens;
  const mender = first && new Mender(text, new TokenStream(tokens.tokens, first), slips);
  mender?.mendDocument();
  if (!first && problems.length === 0) {
    problems.push({ span: { start: 0, end: 0 }, message: 'The file is empty, and must hold a JSON object.' });
  }
  const patches = outermost([...slips.patches, ...tokens.comments.map((comment) => replace(comment, ' '))]);
  return {
    text: applyEdits(text, patches),
    patches,
    problems: [...problems, ...slips.problems],
    tooDeep: mender?.tooDeep,
  };
}
