import { MAX_NAME_LENGTH, misspelt } from '../../base/nearest';
import { capitalise } from '../../base/wording';

const MODIFIERS = [
  { value: 'Ctrl', spellings: ['ctrl', 'control'], aliases: ['strg', 'mod', 'cmdorctrl', 'commandorcontrol'] },
  { value: 'Cmd', spellings: ['cmd', 'meta'], aliases: ['command', 'super', 'win'] },
  { value: 'Alt', spellings: ['alt', 'option'], aliases: ['opt'] },
  { value: 'Shift', spellings: ['shift'] },
];
const KEY = /^(?:\S|[a-z][a-z\d]+)$/u;

const BY_SPELLING = new Map(
  MODIFIERS.flatMap(({ value, spellings }) => spellings.map((spelling) => [spelling, value])),
);

const modifierOf = (part: string): string | undefined => BY_SPELLING.get(part);

/** A combination in the one spelling under which two are the same. Undefined if it is not one key with modifiers. */
export function readKeys(text: string): string | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const parts = text.split('+').map((part) => part.trim().toLowerCase());
  const held = parts.map(modifierOf);
  const [key, second] = parts.filter((_, index) => !held[index]);
  if (key === undefined || second !== undefined || !KEY.test(key)) return undefined;
  const modifiers = MODIFIERS.map(({ value }) => value).filter((modifier) => held.includes(modifier));
  return [...modifiers, /^[a-z]/.test(key) ? capitalise(key) : key].join('+');
}

/** Mends the separators and the modifiers' names: `Command-K` is `Cmd+K`. */
export function respellKeys(text: string): string[] {
  if (text.length > MAX_NAME_LENGTH) return [];
  const parts = text.trim().split(/(?<=\w)[\s+-]+(?=\S)/);
  const key = parts.pop() ?? '';
  const modifiers = parts.map((part) => modifierOf(part.toLowerCase()) ?? misspelt(part, MODIFIERS)[0]);
  const respelt = modifiers.includes(undefined) ? undefined : readKeys([...modifiers, key].join('+'));
  return respelt ? [respelt] : [];
}
