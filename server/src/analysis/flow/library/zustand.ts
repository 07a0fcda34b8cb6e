import { alike, type Model, type Models } from './model';
import { stateWith } from './react';

/** The state stands for every object that it was ever set to. So a member may have its value from any of them. */
const createStore: Model = (kit) => {
  const { args, arg, assign, call, closure } = kit;
  // TypeScript's `create<State>()(initialise)`.
  if (args.length === 0) return closure({}, createStore);
  const { state, setter: setState } = stateWith(kit);
  const getState = closure({ reads: [state] }, () => state);
  const subscribe = closure({ reads: [state] }, (inner) => void inner.call(inner.arg(0), state, state));
  const store = closure(
    { reads: [state] },
    (inner) => (inner.args.length > 0 ? inner.call(inner.arg(0), state) : state),
    {
      getState,
      getInitialState: getState,
      setState,
      subscribe,
    },
  );
  assign(state, call(arg(0), setState, getState, store));
  return store;
};

export const ZUSTAND: Models = alike('zustand zustand.create', createStore);
