import type { Trace } from '../core/code-support';
import type { FileChange } from '../core/fix';
import type { PackageFiles } from '../core/package-files';
import { replace } from '../document/text-edit';
import type { ApiPath } from './api';
import { handingOn, NamedCalls } from './calls';
import type { Code } from './code';
import type { Uncertainty } from './gaps';
import { insideQuotes, lineOf, locate, rewriteStrings } from './modules/script';
import { isWhollyUnknown, mayBe } from './text';
import type { TextMatch } from './text-search';
import type { Literal } from './uses';

// What a rename of a name has to do with, in one package's code and text.

const PLAIN_NAME = /^[\w./@:-]+$/;

const REASONS = {
  name: 'contains the name outside any call that Waybill recognises',
  part: 'may build the name',
  unread: 'cannot be searched',
};

export const doubtTrace = ({ reason, ...place }: Uncertainty): Trace => ({ ...locate(place), is: 'doubt', reason });

export function matchTrace({ is, ...place }: TextMatch): Trace {
  const { path, text } = place.script;
  const rewrite = (name: string): FileChange | undefined =>
    is === 'name' && PLAIN_NAME.test(name) ? { path, before: text, edits: [replace(place, name)] } : undefined;
  return { ...locate(place), is: 'match', reason: REASONS[is], rewrite };
}

function literalTrace(literal: Literal, files: PackageFiles): Trace {
  const { script, otherUse } = literal;
  return {
    ...locate(insideQuotes(literal)),
    is: otherUse ? 'doubt' : 'use',
    reason: otherUse && `has the name in a value that ${lineOf(otherUse, files)} puts to another use`,
    rewrite: (name) => rewriteStrings(script, [literal], name),
  };
}

/** A wholly unknown name is assumed to come from outside, unless the code contains its last word. */
function spellsLastWord({ modules }: Code, name: string): boolean {
  const word = /\w*$/.exec(name)?.[0] ?? '';
  const pattern = new RegExp(`["'\`}]\\W?${word === name ? '(?!)' : word}["'\`]|(?<![\\w$.])${word}\\s*:`);
  return [...modules.keys()].some(({ text }) => pattern.test(text));
}

/** Of the calls that take a name of its kind. */
export function useTraces(code: Code, paths: readonly ApiPath[], name: string, files: PackageFiles): Trace[] {
  let isSpelt: boolean | undefined;
  const hiding = handingOn(code, paths);
  const unseen = hiding && (isSpelt ??= spellsLastWord(code, name)) ? [doubtTrace(hiding)] : [];
  const seen = new NamedCalls(code, paths).calls.flatMap(({ argument }) =>
    (argument?.values ?? []).flatMap((value) => {
      if (!argument || !mayBe(value, name)) return [];
      if (value.literal) return literalTrace(value.literal, files);
      if (isWhollyUnknown(value) && !(isSpelt ??= spellsLastWord(code, name))) return [];
      return doubtTrace({
        ...argument,
        reason: value.isExact ? 'builds the name' : 'computes a name that may be this one',
      });
    }),
  );
  return [...seen, ...unseen];
}
