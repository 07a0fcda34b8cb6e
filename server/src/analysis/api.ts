import { CALL } from './parse/lowering/operations';

/** The keys that lead from the root of an API to a value. */
export type ApiPath = readonly string[];

/** In a path: a key that is computed. `CALL` is the result of a call. */
export const COMPUTED = '*';

/** The interface whose uses are looked for: what some packages export, or some globals hold. */
export interface Api {
  readonly packages: readonly string[];
  readonly globals: readonly string[];
  /** Its types that a script may name without importing them. */
  readonly types?: readonly string[];
  /** Its exports that are React contexts, each with the path of its value. */
  readonly contexts?: ReadonlyMap<string, ApiPath>;
  /**
   * The API's main object. If it goes to code that is not followed, calls of its services are recognised by their
   * names.
   */
  readonly shape?: { readonly owner: ApiPath; readonly services: Services };

  /** A script that does not match can reach the API only through another script. Without a hint, every script is parsed. */
  readonly hint?: RegExp;
  /** Maps paths that mean the same to one spelling. Undefined for a value that is not part of the API. */
  canonical(path: ApiPath): ApiPath | undefined;
  /** What a call uses its first argument for, if it only reads it. The analysis then works out that argument's value. */
  purposeOf(path: ApiPath): string | undefined;
}

/** `COMPUTED` in a pattern stands for any member. */
export const isOneOf = (patterns: readonly ApiPath[], path: ApiPath): boolean =>
  patterns.some(
    (pattern) =>
      pattern.length === path.length &&
      pattern.every((key, index) => key === path[index] || (key === COMPUTED && path[index] !== CALL)),
  );

/** An object of services, such as `storage`, with the names of each one's members. */
export type Services = ReadonlyMap<string, readonly string[]>;

export const servicesOf = (members: Readonly<Record<string, string>>): Services =>
  new Map(Object.entries(members).map(([service, names]) => [service, names.split(/\s+/)]));

/** Whether a path is that object itself, one of its services, or a member of one. A computed key may be any. */
export function isInServices(services: Services, [service, member, ...rest]: ApiPath): boolean {
  if (service === undefined) return true;
  const members = service === COMPUTED ? [...services.values()].flat() : services.get(service);
  return (
    members !== undefined &&
    rest.length === 0 &&
    (member === undefined || member === COMPUTED || members.includes(member))
  );
}
