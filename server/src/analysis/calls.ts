import { groupBy } from '../base/collections';
import { misspelt, named } from '../base/nearest';
import { basename } from '../base/paths';
import { count, quote } from '../base/wording';
import type { CodeUse } from '../core/code-support';
import type { Fix } from '../core/fix';
import type { SymbolKind } from '../core/meaning';
import { type ApiPath, isOneOf } from './api';
import type { Code } from './code';
import type { Uncertainty } from './gaps';
import { insideQuotes, locate, type Place, placeIn, rewriteStrings } from './modules/script';
import { mayBe, type Text } from './text';
import { type ApiUse, type Argument, type Literal, mayHide, type Possible } from './uses';

/** Yes, no, or why it cannot be told. */
export type Answer = boolean | Uncertainty;

export const isUncertain = (answer: Answer): answer is Uncertainty => typeof answer === 'object';

/** A name that a call may be given. */
export interface NameUse {
  /** True if no other value can reach the call, and no condition tests the name. */
  readonly isSure: boolean;
  readonly name: string;
  readonly use: ApiUse;
  readonly argument: Argument;
  readonly literal: Literal | undefined;
}

/** The first place that passes an object to unfollowed code, where that object gives access to one of these paths. */
export function handingOn({ uses }: Code, paths: readonly ApiPath[]): Uncertainty | undefined {
  const use = uses.find((each) => paths.some((path) => mayHide(each, path)));
  return (
    use && {
      ...placeIn(use.script, use),
      reason: use.isSure
        ? 'passes the API to code that Waybill cannot follow'
        : "calls a method that may or may not be the API's",
      advice: 'Call the API directly, or check this by hand.',
    }
  );
}

/** The first place where code may use one of these paths without the analysis seeing it. */
export const blindSpot = (code: Code, paths: readonly ApiPath[]): Uncertainty | undefined =>
  code.gaps[0] ?? handingOn(code, paths);

/** The calls of some functions that take a name, indexed so that a keystroke in a manifest only looks things up. */
export class NamedCalls {
  readonly calls: readonly ApiUse[];
  readonly byName: ReadonlyMap<string, readonly NameUse[]>;
  /** A place that may make such a call without the analysis seeing it. */
  readonly blindSpot: Uncertainty | undefined;
  /** The values that a call may or may not be given. */
  readonly uncertain: readonly (Text & { readonly doubt: Uncertainty })[];

  constructor(code: Code, paths: readonly ApiPath[]) {
    this.calls = code.uses.filter(({ how, path }) => how === 'called' && isOneOf(paths, path));
    this.blindSpot = blindSpot(code, paths);
    const [names, uncertain]: [NameUse[], (Text & { doubt: Uncertainty })[]] = [[], []];
    for (const use of this.calls) {
      const { argument } = use;
      if (!argument) continue;
      for (const value of argument.values) {
        const { prefix: name, isExact, literal } = value;
        // An empty string is a placeholder for a name that comes later.
        if (isExact && name === '') continue;
        const isSure = use.isSure && !use.isByShape && argument.values.length === 1 && !literal?.isCompared;
        if (isPlausible(value, argument)) names.push({ name, isSure, use, argument, literal });
        else {
          uncertain.push({
            ...value,
            doubt: { ...placeIn(argument.script, argument), reason: 'computes a name', advice: 'Write the name out.' },
          });
        }
      }
    }
    this.byName = groupBy(names, ({ name }) => name);
    this.uncertain = uncertain;
  }

  /** Whether the code gives this name to one of the functions. */
  has(name: string): Answer {
    return (
      this.byName.has(name) || (this.uncertain.find((text) => mayBe(text, name))?.doubt ?? this.blindSpot ?? false)
    );
  }
}

/** If several values may reach a call, one that is computed or has another use may be meant for a different call. */
const isPlausible = ({ isExact, literal }: Possible, { values }: Argument): boolean =>
  isExact && (values.length === 1 || (literal !== undefined && !literal.otherUse));

const prefixOfName = (name: string): string | undefined => /^[^.:/]+[.:/]/.exec(name)?.[0];

/**
 * Whether an undeclared name is a mistake. One that only may reach its calls, such as a separator's id in a menu, is
 * that only if it looks like one of the `known` names: a near miss, or of the same prefix.
 */
export function isMistaken(name: string, uses: readonly NameUse[], known: readonly string[]): boolean {
  const prefix = prefixOfName(name);
  return (
    uses.some(({ isSure }) => isSure) ||
    (prefix !== undefined && known.some((each) => each.startsWith(prefix))) ||
    misspelt(name, named(known)).length > 0
  );
}

/** The string literal that holds the name, or else the call's argument. */
export const spellingOf = ({ literal, argument }: NameUse): Place => (literal ? insideQuotes(literal) : argument);

/** The fix that gives each use of a name another spelling. */
export function fixesToRespell(namings: readonly NameUse[], to: string): Fix[] {
  const literals = namings.flatMap(({ literal }) => (literal && !literal.otherUse ? literal : []));
  const files = Array.from(
    groupBy(literals, ({ script }) => script),
    ([script, own]) => rewriteStrings(script, own, to),
  );
  const place = files.length > 1 ? count(files.length, 'script') : basename(files[0]?.path ?? '');
  return files.length > 0 ? [{ title: `Change to ${quote(to)} in ${place}`, files }] : [];
}

export const toCodeUses = (kind: SymbolKind, { byName }: NamedCalls, isDefinition = false): CodeUse[] =>
  [...byName.values()].flat().map((naming) => ({
    kind,
    isDefinition,
    name: naming.name,
    location: locate(spellingOf(naming)),
    argument: locate(naming.argument),
  }));
