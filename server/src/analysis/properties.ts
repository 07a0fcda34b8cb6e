import { overlaps } from '../document/tree';
import { type Place, placeIn, type Script } from './modules/script';
import type { Operation, OperationOf, Register } from './parse/lowering/operations';
import type { Program } from './parse/lowering/program';
import type { Module } from './parse/module';

// The strings that a script writes into objects. They are found in the script alone, and no value is followed.

/** A quoted string that an object's member is given. */
export interface PropertyString extends Place {
  readonly key: string;
  readonly text: string;
  /** It is written at the member, and does not come from a constant. */
  readonly isInPlace: boolean;
  /** The strings that another member of the same object literal is given. */
  sibling(key: string): string[];
}

function stringsIn({ aliases, writers }: Program, register: Register | undefined): OperationOf<'string'>[] {
  const registers = new Set(register === undefined ? [] : [register]);
  const strings: OperationOf<'string'>[] = [];
  for (const each of registers) {
    for (const operation of writers[aliases[each] ?? each] ?? []) {
      if (operation.op === 'copy') registers.add(operation.from);
      else if (operation.op === 'string' && operation.isQuoted) strings.push(operation);
    }
  }
  return strings;
}

function membersSetBy(operation: Operation | undefined): ReadonlyMap<string, Register> | undefined {
  if (operation?.op === 'object' && operation.form === 'object') return operation.members;
  return operation?.op === 'store' && typeof operation.key === 'string'
    ? new Map([[operation.key, operation.from]])
    : undefined;
}

/** From object literals and assignments, for the keys that `isWanted` accepts. */
export function* propertyStrings(
  script: Script,
  { program }: Module,
  isWanted: (key: string) => boolean,
): Iterable<PropertyString> {
  for (const operation of new Set(program.readers.flat())) {
    const members = membersSetBy(operation);
    if (!operation || !members) continue;
    const sibling = (key: string): string[] => stringsIn(program, members.get(key)).map(({ text }) => text);
    for (const [key, register] of members) {
      for (const string of isWanted(key) ? stringsIn(program, register) : []) {
        const isAssigned =
          string.start >= operation.end && /^\s*=\s*$/.test(script.text.slice(operation.end, string.start));
        yield {
          ...placeIn(script, string),
          key,
          text: string.text,
          isInPlace: isAssigned || overlaps(operation, string),
          sibling,
        };
      }
    }
  }
}
