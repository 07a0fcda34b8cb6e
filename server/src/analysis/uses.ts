import { getOrCreate, groupBy } from '../base/collections';
import { byPath } from '../base/paths';
import type { Steps } from '../engine/steps';
import { type ApiPath, COMPUTED, isOneOf } from './api';
import { MAX_ARGUMENT_DEPTH } from './flow/calls';
import type { Contact, Flow } from './flow/flow';
import type { Slot } from './flow/network';
import { UNKNOWN, type Value } from './flow/values';
import { type Place, placeIn } from './modules/script';
import { ANY_TEXT, type Text } from './text';

// The result of an analysis. It is plain data, so the analysis itself can be freed.

/** A quoted string. */
export interface Literal extends Place {
  /** Where its value is put to another use than this kind of call's, if it is. */
  readonly otherUse: Place | undefined;
  /** A condition tests it, and so may keep it from the call. */
  readonly isCompared: boolean;
  /** The code may cut it into parts, and look something up by one. */
  readonly isDissected: boolean;
}

/** One value that an argument may have. Anything that is no string is a text of which nothing is known. */
export interface Possible extends Text {
  readonly literal?: Literal;
  readonly object?: KnownObject;
}

export interface KnownObject extends Place {
  readonly isList: boolean;
  readonly members: ReadonlyMap<string, readonly Possible[]>;
  /** It has no other members, whatever runs. */
  readonly isWhole: boolean;
}

export interface Argument extends Place {
  /** Never empty. */
  readonly values: readonly Possible[];
}

/** A use of the watched API, under whatever alias and through whichever scripts. */
export interface ApiUse extends Place {
  readonly path: ApiPath;
  readonly how: Contact['how'];
  /** False if the callee may be another object's method of the same name. */
  readonly isSure: boolean;
  /** Only the names of a service and its member tell that it is the API's. */
  readonly isByShape?: boolean;
  readonly argument?: Argument;
}

/** In the order of the scripts' paths, and then of their text. `givenUpAt` is where an analysis ran out of budget. */
export function* usesIn(
  flow: Flow,
  contacts: readonly Contact[],
  mixed: ReadonlySet<Contact>,
  givenUpAt: Place | undefined,
): Steps<ApiUse[]> {
  const { api } = flow;
  const readers = new Map<Value, Contact[]>();
  for (const contact of contacts) {
    for (const value of contact.argument?.slot.items ?? []) getOrCreate(readers, value, () => []).push(contact);
  }
  const describe = (slot: Slot, path: ApiPath, depth: number): Possible[] =>
    (slot.items.length > 0 && !givenUpAt ? slot.items : [...slot.items, UNKNOWN]).map((value) => {
      if (
        value.kind === 'object' &&
        (value.form === 'object' || value.form === 'array') &&
        depth < MAX_ARGUMENT_DEPTH
      ) {
        const members = new Map(Array.from(value.members, ([key, each]) => [key, describe(each, path, depth + 1)]));
        const isWhole = value.spreads.length === 0 && value.stores.items.length === 0;
        return { ...ANY_TEXT, object: { ...value.place, isList: value.form === 'array', members, isWhole } };
      }
      if (value.kind !== 'text') return ANY_TEXT;
      const { prefix, suffix, isExact, literal } = value;
      const other =
        flow.escaped.get(value) ??
        readers.get(value)?.find((each) => api.purposeOf(each.path) !== api.purposeOf(path)) ??
        givenUpAt;
      return {
        prefix,
        suffix,
        isExact,
        literal: literal && {
          script: literal.script,
          start: literal.start,
          end: literal.end,
          otherUse: other && placeIn(other.script, other),
          isCompared: flow.compared.has(value),
          isDissected: flow.dissected.has(value),
        },
      };
    });
  const followed = new Set(contacts.flatMap(({ call, isByShape }) => (isByShape ? [] : call)));
  const uses: ApiUse[] = [];
  for (const [script, own] of [...groupBy(contacts, (each) => each.script)].sort(([a], [b]) => byPath(a, b))) {
    for (const contact of own.sort((a, b) => a.start - b.start)) {
      const { start, end, path, how, argument, isByShape } = contact;
      if (isByShape && followed.has(contact.call)) continue;
      const given = argument && {
        script: argument.script,
        start: argument.start,
        end: argument.end,
        values: describe(argument.slot, path, 0),
      };
      uses.push({ script, start, end, path, how, isSure: !mixed.has(contact), isByShape, argument: given });
    }
    yield;
  }
  return uses;
}

/**
 * Whether a use may reach `path` unseen. That is so if it passes on an object along the path, or computes one of its
 * keys.
 */
export function mayHide({ path: used, how, isSure }: ApiUse, path: ApiPath): boolean {
  if (!isSure && isOneOf([path], used)) return true;
  const fork = used.findIndex((key, index) => key !== path[index]);
  return fork < 0 ? how === 'handed on' : fork < path.length && used[fork] === COMPUTED;
}
