import { ruleSnapshots } from '../support/engine';
import { int, retyped, textOf, tlfsuite, weft, withText } from '../support/packages';

const VERSION = '"version": "1.0",';

ruleSnapshots('syntax', [
  ['a comment', retyped(int, VERSION, `${VERSION} // of the format`)],
  ['a trailing comma', withText(int, textOf(int).replace(/\n}\n$/, ',\n}\n'))],
  ['a missing comma', retyped(int, VERSION, '"version": "1.0"')],
  ['curly quotes', retyped(int, VERSION, '"version": “1.0”,')],
  ['single quotes', retyped(int, VERSION, `"version": '1.0',`)],
  ['a bare key', retyped(int, VERSION, 'version: "1.0",')],
  ['a merge conflict', retyped(int, `  ${VERSION}`, `<<<<<<< HEAD\n  ${VERSION}\n=======\n>>>>>>> topic`)],
  ['an empty file', withText(tlfsuite, '')],
  ['a bare value in TOML', retyped(weft, '"app.wasm"', 'app.wasm')],
  ['an escape of TOML 1.1', retyped(weft, '"app.wasm"', '"app\\x2ewasm"')],
]);
