// The functions whose effect on values is known. A name is a package or `globalThis` with the keys that lead to the
// function, or a kind of value and a method: `react.memo`, `globalThis.Object.freeze`, `Array#map`.
import { JAVASCRIPT } from './javascript';
import type { Model } from './model';
import { REACT } from './react';
import { ZUSTAND } from './zustand';

const MODELS: ReadonlyMap<string, Model> = new Map(Object.entries({ ...JAVASCRIPT, ...REACT, ...ZUSTAND }));

const NAMES: ReadonlySet<string> = new Set(
  [...MODELS.keys()].flatMap((name) => name.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'))),
);

/** Also true for an object that holds such a function, such as `Object`. */
export const isInLibrary = (name: string): boolean => NAMES.has(name);

export const modelOf = (name: string): Model | undefined => MODELS.get(name);
