import data from '../data/material-icons.json';

const spaced = ` ${data.names} `;
let choices: readonly { value: string; doc: string }[] | undefined;

export const isIconName = (name: string): boolean => !name.includes(' ') && spaced.includes(` ${name} `);

export const iconChoices = (): readonly { value: string; doc: string }[] =>
  (choices ??= data.names.split(' ').map((value) => ({ value, doc: 'A Material icon.' })));
