import { parse } from '@bytecodealliance/jco-transpile/wasm-tools';
import { weft } from './packages';

const STARTER = String(weft.files['app.wat']);

/** The starter's component with a part of its source replaced. */
export const changedComponent = (from, to) => parse(STARTER.replace(from, () => to));

export const importing = (name, holds = '(export "f" (func))') =>
  changedComponent('(component', `(component (import "${name}" (instance ${holds}))`);
