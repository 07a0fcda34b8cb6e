import { type Bytes, UnknownEncoding } from './bytes';

// A component's types, read just far enough to tell whether an instance holds more than types.

export const [CORE_SORT, VALUE, TYPE, INSTANCE] = [0, 2, 3, 5];
const FIRST_PRIMITIVE = 0x73;
const [ERROR_CONTEXT, OUTER_ALIAS] = [0x64, 2];

export interface Description {
  readonly sort: number;
  readonly index: number | undefined;
  /** It is another name for a type, which needs nothing of a host. */
  readonly isAlias: boolean;
}

/** What an import or an export is said to be. */
export function readDescription(body: Bytes): Description {
  const sort = body.byte(INSTANCE);
  const bound = sort === CORE_SORT ? body.byte() : sort === VALUE || sort === TYPE ? body.byte(1) : undefined;
  const isNewResource = sort === TYPE && bound === 1;
  return { sort, index: isNewResource ? undefined : body.number(), isAlias: sort === TYPE && !isNewResource };
}

export function readSort(body: Bytes): number {
  const sort = body.byte(INSTANCE);
  if (sort === CORE_SORT) body.byte();
  return sort;
}

/** Gives its sort. */
export function readAlias(body: Bytes): number {
  const [sort, target] = [readSort(body), body.byte(OUTER_ALIAS), body.number()];
  if (target === OUTER_ALIAS) body.number();
  else body.text();
  return sort;
}

/** True if it asks for a function or a resource. */
function readDeclaration(body: Bytes): boolean {
  const kind = body.byte(4);
  if (kind === 0) throw new UnknownEncoding();
  if (kind === 1) readType(body);
  else if (kind === 2) readAlias(body);
  else body.name();
  return kind > 2 && !readDescription(body).isAlias;
}

const valueType = (body: Bytes): number => body.number();
const labelled = (body: Bytes): unknown => body.list(() => [body.text(), valueType(body)]);
const labels = (body: Bytes): unknown => body.list(() => body.text());
const optional = (body: Bytes): void => body.optional(() => valueType(body));
const func = (body: Bytes): unknown => [labelled(body), body.byte(1) === 0 ? valueType(body) : labelled(body)];

const SKIPS: Partial<Record<number, (body: Bytes) => unknown>> = {
  0x72: labelled, // record
  0x71: (body) => body.list(() => [body.text(), optional(body), optional(body)]), // variant
  0x70: valueType, // list
  0x6f: (body) => body.list(() => valueType(body)), // tuple
  0x6e: labels, // flags
  0x6d: labels, // enum
  0x6b: valueType, // option
  0x6a: (body) => [optional(body), optional(body)], // result
  0x69: valueType, // own
  0x68: valueType, // borrow
  0x67: (body) => [valueType(body), body.number()], // list of a fixed length
  0x66: optional, // stream
  0x65: optional, // future
  0x43: func, // async function
  0x40: func,
  0x3f: (body) => [body.byte(), optional(body)], // resource
};

/** True for an instance that holds types alone. */
export function readType(body: Bytes): boolean {
  const form = body.byte(0x7f);
  if (form === 0x41 || form === 0x42) return !body.list(() => readDeclaration(body)).includes(true) && form === 0x42;
  const skip = SKIPS[form];
  if (!skip && form < FIRST_PRIMITIVE && form !== ERROR_CONTEXT) throw new UnknownEncoding();
  skip?.(body);
  return false;
}
