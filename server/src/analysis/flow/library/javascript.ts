// The functions of the language and of the browser that apps pass their values through.
import { Slot } from '../network';
import { alike, type CallKit, firstArgument, ignoresArguments, type Model, type Models, under } from './model';

export const GLOBAL_OBJECT = 'globalThis';

/** What a list's method gives for each item, when it calls its first argument. */
const visitItems = ({ receiver, arg, read, call, unknown }: CallKit): Slot =>
  call(arg(0), read(receiver), unknown, receiver);

const ARRAY: Models = {
  map: (kit) => kit.list(visitItems(kit)),
  ...alike('forEach some every findIndex', (kit) => void visitItems(kit)),
  ...alike('find findLast', (kit) => {
    visitItems(kit);
    return kit.read(kit.receiver);
  }),
  filter(kit) {
    visitItems(kit);
    return kit.list(kit.read(kit.receiver));
  },
  ...alike('slice reverse toReversed', ({ list, read, receiver }) => list(read(receiver))),
  ...alike('at pop shift', ({ read, receiver }) => read(receiver)),
  ...alike('push unshift', ({ write, receiver, union, args, arg }) =>
    write(receiver, undefined, union(...args, arg(args.length))),
  ),
};

const FUNCTION: Models = {
  call: ({ call, receiver, args, arg }) => call(receiver, ...args.slice(1), arg(args.length)),
  apply: ({ call, receiver, arg, read }) => call(receiver, read(arg(1), '0'), read(arg(1), '1'), read(arg(1), '2')),
  bind: ({ closure, receiver, args }) =>
    args.length > 1
      ? closure({ reads: [receiver, ...args] }, (kit) => kit.call(receiver, ...args.slice(1), ...kit.args))
      : receiver,
};

const PROMISE: Models = {
  then: ({ call, receiver, arg, union, unknown }) => union(call(arg(0), receiver), call(arg(1), unknown)),
  catch: ({ call, receiver, arg, union, unknown }) => union(receiver, call(arg(0), unknown)),
  finally: ({ receiver }) => receiver,
};

/** It may replace members of its first argument. Other unfollowed code is assumed not to. */
const overwrite: Model = ({ write, call, arg, args, unknown }) => {
  write(arg(0), undefined, unknown);
  return call(unknown, ...args);
};

const GLOBALS: Models = {
  ...alike('Object.assign Object.defineProperty Object.defineProperties Reflect.set Reflect.defineProperty', overwrite),
  ...alike('Object.freeze Object.seal Promise.all Promise.resolve', firstArgument),
  ...alike('Boolean Object.keys console.debug console.error console.info console.log console.warn', ignoresArguments),
  'Object.values': ({ list, read, arg }) => list(read(arg(0))),
  'Object.entries': ({ list, object, read, arg, unknown }) => list(object({ 0: unknown, 1: read(arg(0)) })),
  Promise({ union, closure, call, arg, unknown }) {
    const value = union();
    call(
      arg(0),
      closure({ writes: [value] }, (kit) => kit.assign(value, kit.arg(0))),
      unknown,
    );
    return value;
  },
};

export const JAVASCRIPT: Models = {
  ...under('Array#', ARRAY),
  ...under('Function#', FUNCTION),
  ...under('Promise#', PROMISE),
  ...under(`${GLOBAL_OBJECT}.`, GLOBALS),
};
