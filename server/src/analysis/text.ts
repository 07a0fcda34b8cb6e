import { MAX_NAME_LENGTH } from '../base/nearest';

/** What is known of a string. For an exact one, `prefix` and `suffix` are each the whole of it. */
export interface Text {
  readonly prefix: string;
  readonly suffix: string;
  readonly isExact: boolean;
}

export const ANY_TEXT: Text = { prefix: '', suffix: '', isExact: false };

export const exactly = (text: string): Text => ({ prefix: text, suffix: text, isExact: true });

export function joined(left: Text, right: Text): Text {
  const prefix = left.isExact ? left.prefix + right.prefix : left.prefix;
  const suffix = right.isExact ? left.suffix + right.suffix : right.suffix;
  // A few dozen lines can double a string past any memory.
  const isShort = prefix.length <= MAX_NAME_LENGTH && suffix.length <= MAX_NAME_LENGTH;
  return {
    prefix: prefix.slice(0, MAX_NAME_LENGTH),
    suffix: suffix.slice(-MAX_NAME_LENGTH),
    isExact: left.isExact && right.isExact && isShort,
  };
}

export const mayBe = ({ prefix, suffix, isExact }: Text, name: string): boolean =>
  isExact ? prefix === name : name.startsWith(prefix) && name.endsWith(suffix);

export const isWhollyUnknown = ({ prefix, suffix, isExact }: Text): boolean => !isExact && prefix + suffix === '';
