/** What the functions of JavaScript and React that code passes its values through make of their first argument. */
export const BUILT_IN_FUNCTIONS: ReadonlyMap<string, 'itself' | 'its result' | 'its values' | 'a ref' | 'a state'> =
  new Map([
    ['Object.freeze', 'itself'],
    ['Object.values', 'its values'],
    ['React.memo', 'itself'],
    ['React.use', 'itself'],
    ['React.useCallback', 'itself'],
    ['React.useContext', 'itself'],
    ['React.useMemo', 'its result'],
    ['React.useRef', 'a ref'],
    ['React.useState', 'a state'],
  ]);
