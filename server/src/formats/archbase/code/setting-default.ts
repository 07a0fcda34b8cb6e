import type { NameUse } from '../../../analysis/calls';
import type { Place } from '../../../analysis/modules/script';
import type { Table } from '../../../document/value';

// What the text around a use of a setting shows of its type and its default. It only fills in a fix.

const REACH = 120;
const LITERAL = String.raw`(-?\d[\d_]*(?:\.\d+)?|true|false|'[^'\\\n]*'|"[^"\\\n]*")(?=\s*[;,)\]}]|[ \t]*$)`;
const FALLBACK = String.raw`\s*(?:\?\?|\|\|)\s*${LITERAL}`;
const CALL = String.raw`\s*=\s*[\w$.]+\s*(?:<[^<>]*>)?\s*\(\s*$`;

// As in `get(key) ?? 10`, `const [size = 10] = useSettingValue(key)` and `const size = get(key)`.
const FALLBACK_OF_CALL = new RegExp(String.raw`^\s*\)(?:\s*as [\w |]+\))?${FALLBACK}`, 'm');
const DEFAULT_IN_PATTERN = new RegExp(String.raw`\[\s*[\w$]+\s*=\s*${LITERAL}[^\]]*\]${CALL}`);
const VARIABLE = new RegExp(String.raw`(?:const|let)\s*\[?\s*(\w+)[^=;]*${CALL}`);

function valueOf(literal: string): string | number | boolean {
  if (/^["']/.test(literal)) return literal.slice(1, -1);
  return /\d/.test(literal) ? Number(literal.replaceAll('_', '')) : literal === 'true';
}

const textAround = ({ script, start, end }: Place): [string, string] => [
  script.text.slice(Math.max(0, start - REACH), start),
  script.text.slice(end, end + REACH),
];

function defaultShownBy({ argument }: NameUse): Table | undefined {
  const [before, after] = textAround(argument);
  const variable = VARIABLE.exec(before)?.[1];
  const ofCall = FALLBACK_OF_CALL.exec(after);
  const match =
    (ofCall?.index === 0 ? ofCall : undefined) ??
    DEFAULT_IN_PATTERN.exec(before) ??
    (variable
      ? new RegExp(`(?<![\\w$.])${variable}${FALLBACK}`, 'm').exec(argument.script.text.slice(argument.end))
      : undefined);
  const value = match?.[1] === undefined ? undefined : valueOf(match[1]);
  return value === undefined ? undefined : { type: typeof value, default: value };
}

/** A type argument, as in `get<number>(key)`, or the literal that `set` is given. */
function typeShownBy({ argument }: NameUse): Table | undefined {
  const [before, after] = textAround(argument);
  if (/<\s*number\s*>\s*\(\s*$/.test(before) || /^\s*,\s*-?[\d.]+\s*\)/.test(after)) {
    return { type: 'number', default: 0 };
  }
  const isFlag = /<\s*boolean\s*>\s*\(\s*$/.test(before) || /^\s*,\s*(?:true|false)\s*\)/.test(after);
  return isFlag ? { type: 'boolean', default: false } : undefined;
}

/** The `type` and `default` of a setting, as far as its uses show them. */
export const settingShownBy = (uses: readonly NameUse[]): Table | undefined =>
  uses.map(defaultShownBy).find(Boolean) ?? uses.map(typeShownBy).find(Boolean);
