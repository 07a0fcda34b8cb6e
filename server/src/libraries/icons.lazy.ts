import data from '../data/material-icons.json';

const names = data.names.split(' ');
let known: ReadonlySet<string> | undefined;
let choices: readonly { value: string; doc: string }[] | undefined;

export const isIconName = (name: string): boolean => (known ??= new Set(names)).has(name);

export const iconChoices = (): readonly { value: string; doc: string }[] =>
  (choices ??= names.map((value) => ({ value, doc: 'A Material icon.' })));
