import { Slot } from '../network';
import { alike, type CallKit, firstArgument, type Model, type Models, under } from './model';

// The member of a context's object that holds its value. No code can spell it.
const VALUE = '(value)';

/** A variable and its setter, which takes a value or a function of the last one. */
export function stateWith({ union, closure }: CallKit, ...initial: Slot[]): { state: Slot; setter: Slot } {
  const state = union(...initial);
  const setter = closure({ writes: [state] }, (kit) => kit.assign(state, kit.valueOrResult(kit.arg(0), state)));
  return { state, setter };
}

/** Since React 19, a context is its own provider. */
export const createContext: Model = ({ union, arg, closure }) => {
  const value = union(arg(0));
  const provide: Model = (kit) => kit.assign(value, kit.read(kit.arg(0), 'value'));
  return closure({ writes: [value] }, provide, {
    [VALUE]: value,
    Provider: closure({ writes: [value] }, provide),
    Consumer: closure({ reads: [value] }, (kit) => kit.call(kit.read(kit.arg(0), 'children'), value)),
  });
};

/** It gets the subclass, and returns that class's base. */
const component: Model = ({ arg, union, read, write, call, closure }) => {
  const [self, props] = [arg(0), union()];
  const state = read(self, 'state');
  // It is called as `super(props)`, or as the constructor of a class that has none.
  const provideProps: Model = (kit) => kit.assign(props, kit.arg(0));
  for (const method of ['componentDidUpdate', 'shouldComponentUpdate']) call(read(self, method), props, state);
  const updates = union();
  write(self, 'state', updates);
  const setState = closure({ writes: [updates] }, (kit) =>
    kit.assign(updates, kit.valueOrResult(kit.arg(0), state, props)),
  );
  const context = read(read(self, 'contextType'), VALUE);
  return closure({ writes: [props] }, provideProps, {
    constructor: closure({ writes: [props] }, provideProps),
    props,
    context,
    setState,
  });
};

export const REACT: Models = under('react.', {
  ...alike('memo useCallback useDeferredValue', firstArgument),
  ...alike('Component PureComponent', component),
  createContext,
  useContext: ({ read, arg }) => read(arg(0), VALUE),
  // It takes a context, which is callable, or a promise.
  use: ({ read, arg, union, data }) => union(data(arg(0)), read(arg(0), VALUE)),
  useMemo: ({ call, arg }) => call(arg(0)),
  useRef: ({ object, arg }) => object({ current: arg(0) }),
  useImperativeHandle: ({ write, call, arg }) => write(arg(0), 'current', call(arg(1))),
  useState(kit) {
    const { state, setter } = stateWith(kit, kit.valueOrResult(kit.arg(0)));
    return kit.object({ 0: state, 1: setter });
  },
  useReducer({ assign, union, arg, call, closure, object }) {
    const [state, action] = [union(arg(1), call(arg(2), arg(1))), union()];
    assign(state, call(arg(0), state, action));
    return object({ 0: state, 1: closure({ writes: [action] }, (kit) => kit.assign(action, kit.arg(0))) });
  },
  forwardRef({ arg, union, call, read, closure }) {
    const props = union();
    call(arg(0), props, read(props, 'ref'));
    return closure({ writes: [props] }, (kit) => kit.assign(props, kit.arg(0)));
  },
  lazy: ({ read, call, arg }) => read(call(arg(0)), 'default'),
  createElement: ({ call, arg, object, union, args }) =>
    void call(arg(0), object({ children: union(...args.slice(2)) }, [arg(1)])),
});
