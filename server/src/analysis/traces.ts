import { camelCase } from '../base/names';
import type { Trace } from '../core/code-support';
import type { FileChange } from '../core/fix';
import type { PackageFiles } from '../core/package-files';
import { replace } from '../document/text-edit';
import type { ApiPath } from './api';
import { handingOn, NamedCalls } from './calls';
import type { Code } from './code';
import { withoutComments } from './comments';
import type { Uncertainty } from './gaps';
import { insideQuotes, lineOf, locate, type Place, placeIn, rewriteStrings } from './modules/script';
import { isWhollyUnknown, mayBe } from './text';
import type { TextMatch } from './text-search';
import type { Literal } from './uses';

// The places in one package's code and text that a rename has to consider.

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

/** Where the scripts have a name's last word on its own: in a string, or as a key, a function or a method. */
function lastWordIn({ graph }: Code, name: string): Place[] {
  const [, start = '', last = ''] = /^(.*[.:/])?(.*)$/s.exec(name) ?? [];
  if (!start || !/^[\w-]+$/.test(last)) return [];
  const spellings = new Set([last, camelCase(last), ...['on', 'handle'].map((verb) => camelCase(`${verb} ${last}`))]);
  const pattern = new RegExp(`(?<![\\w$-])(?:${[...spellings].join('|')})(?![\\w$-])`, 'g');
  return [...graph.scripts.values()].flatMap((script) => {
    const text = script.text.search(pattern) < 0 ? '' : withoutComments(script.path, script.text);
    const matches = [...text.matchAll(pattern)].filter(({ index }) => !text.endsWith(start, index));
    return matches.slice(0, 1).map(({ index, 0: word }) => placeIn(script, { start: index, end: index + word.length }));
  });
}

/** Of the calls that take a name of its kind. */
export function useTraces(code: Code, paths: readonly ApiPath[], name: string, files: PackageFiles): Trace[] {
  const given = new NamedCalls(code, paths).calls.flatMap(({ argument }) =>
    argument ? argument.values.filter((value) => mayBe(value, name)).map((value) => ({ argument, value })) : [],
  );
  const hiding = handingOn(code, paths);
  // Code that builds ids or splits them may use only the last word.
  const isComputed = hiding !== undefined || given.some(({ value }) => !value.literal || value.literal.isDissected);
  const words = isComputed ? lastWordIn(code, name) : [];
  const seen = given.flatMap(({ argument, value }) => {
    if (value.literal) return literalTrace(value.literal, files);
    // If that word appears nowhere, a wholly unknown name must come from outside the code.
    if (isWhollyUnknown(value) && words.length === 0) return [];
    return doubtTrace({
      ...argument,
      reason: value.isExact ? 'builds the name' : 'computes a name that may be this one',
    });
  });
  const unseen = [
    ...(hiding && words.length > 0 ? [hiding] : []),
    ...words.map((place) => ({ ...place, reason: "has the name's last word" })),
  ];
  return [...seen, ...unseen.map(doubtTrace)];
}
