import { asSeen } from '../../base/invisible';
import type { Repair, SyntaxProblem } from '../document';
import { lineEnd, withSurroundingBlanks } from '../layout';
import { FOREIGN_MARKS, foreignMarkMessage, oddSpaceMessage } from '../slips';
import { applyEdits, replace } from '../text-edit';
import type { Span } from '../tree';
import { Repairer } from './repairer';
import { JSON_LANGUAGES, type Patch, Slips } from './slips';
import { TokenStream } from './token-stream';
import { tokenize, type Tokens } from './tokens';

export interface Repaired {
  /** Strict JSON, or blank. */
  readonly text: string;
  /** In order of position. */
  readonly patches: readonly Patch[];
  readonly problems: readonly SyntaxProblem[];
  readonly comments: readonly Span[];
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

function removalOfAll(text: string, comments: readonly Span[]): Repair {
  const spans = comments.map((comment) => withSurroundingBlanks(text, comment));
  // Two comments on one line would both take the blanks between them.
  const edits = spans.map(({ start, end }, index) =>
    replace({ start: Math.max(start, spans[index - 1]?.end ?? 0), end }, ''),
  );
  return { kind: 'removal', title: 'Remove all comments', edits };
}

function repairTrivia(text: string, { comments, oddSpaces, tokens }: Tokens, slips: Slips): SyntaxProblem[] {
  for (const space of oddSpaces) {
    const char = text.charAt(space.start);
    const patches = [replace(space, asSeen(char) && ' ')];
    slips.addRepeatable({
      at: space,
      message: oddSpaceMessage(char),
      patches,
      fix: asSeen(char) ? 'Use plain spaces' : 'Remove it',
      safe: true,
    });
  }
  for (const token of tokens) {
    const char = text.charAt(token.start);
    // A final mark that stands for a comma, as in `};`, is reported once, as text after the end.
    if (!FOREIGN_MARKS.has(char) || (token.kind === ',' && token === tokens.at(-1))) continue;
    const message = foreignMarkMessage(char, token.kind);
    slips.addRepeatable({
      at: token,
      message,
      patches: [replace(token, token.kind)],
      fix: `Change to "${token.kind}"`,
      safe: true,
    });
  }
  const removeAll = comments.length > 1 ? removalOfAll(text, comments) : undefined;
  return comments.map((comment) => ({
    span: { start: comment.start, end: lineEnd(text.slice(0, comment.end), comment.start) },
    message: 'JSON has no comments.',
    repair: {
      kind: 'removal',
      title: 'Remove the comment',
      edits: [replace(withSurroundingBlanks(text, comment), '')],
    },
    alternative: removeAll,
    isHarmless: true,
    reach: comment,
    nativeIn: text[comment.start] === '#' ? JSON_LANGUAGES : ['json'],
  }));
}

/** Drops the patches that lie inside a stretch which another one replaces whole. */
function outermost(patches: readonly Patch[]): Patch[] {
  let reached = 0;
  const widestFirst = (a: Patch, b: Patch): number =>
    a.start - b.start || (a.end > a.start && b.end > b.start ? b.end - a.end : a.end - b.end);
  return patches.toSorted(widestFirst).filter(({ start, end }) => {
    if (start < reached) return false;
    reached = end;
    return true;
  });
}

/** Makes strict JSON of what the author most likely meant, so that one mistake hides no other fault. */
export function repair(text: string, isTooDeep = false): Repaired {
  if (!isTooDeep && isStrict(text)) return { text, patches: [], problems: [], comments: [], tooDeep: undefined };

  const tokens = tokenize(text);
  const slips = new Slips();

  const [first] = tokens.tokens;
  const repairer = first && new Repairer(text, new TokenStream(tokens.tokens, first), slips);
  repairer?.repairDocument();
  // Last, so that a mark which is dropped is not also respelt.
  const problems = repairTrivia(text, tokens, slips);
  if (!first && problems.length === 0) {
    problems.push({ span: { start: 0, end: 0 }, message: 'The file is empty, and must hold a JSON object.' });
  }
  const patches = outermost([...slips.patches, ...tokens.comments.map((comment) => replace(comment, ' '))]);
  return {
    text: applyEdits(text, patches),
    patches,
    problems: [...problems, ...slips.problems],
    comments: tokens.comments,
    tooDeep: repairer?.tooDeep,
  };
}
