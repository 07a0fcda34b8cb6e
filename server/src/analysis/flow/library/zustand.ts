import { Slot } from '../network';
import { alike, type CallKit, firstArgument, type Model, type Models, under } from './model';
import { stateWith } from './react';

const select = ({ args, arg, call }: CallKit, state: Slot, index: number): Slot =>
  args.length > index ? call(arg(index), state) : state;

/** The state is all the objects that it has been set to, so a member is whatever one of them has. */
const createStore: Model = (kit) => {
  const { args, arg, assign, call, closure } = kit;
  // TypeScript's `create<State>()(initialise)`.
  if (args.length === 0) return closure({}, createStore);
  const { state, setter: setState } = stateWith(kit);
  const getState = closure({ reads: [state] }, () => state);
  const subscribe = closure({ reads: [state] }, (inner) => void inner.call(inner.arg(0), state, state));
  const store = closure({ reads: [state] }, (inner) => select(inner, state, 0), {
    getState,
    getInitialState: getState,
    setState,
    subscribe,
  });
  assign(state, call(arg(0), setState, getState, store));
  return store;
};

const useStore: Model = (kit) => select(kit, kit.call(kit.read(kit.arg(0), 'getState')), 1);

export const ZUSTAND: Models = {
  ...alike(
    'zustand zustand.create zustand.createStore zustand/vanilla.createStore zustand/traditional.createWithEqualityFn',
    createStore,
  ),
  ...alike('zustand.useStore zustand/traditional.useStoreWithEqualityFn', useStore),
  ...under('zustand/middleware.', alike('devtools persist subscribeWithSelector', firstArgument)),
  ...alike('zustand/middleware/immer.immer zustand/react/shallow.useShallow zustand/shallow.useShallow', firstArgument),
};
