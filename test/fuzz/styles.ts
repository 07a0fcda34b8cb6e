// Prints one manifest in the many ways that people lay one out.
import fc from 'fast-check';

export const style = fc.record({
  unit: fc.constantFrom('  ', '    ', '\t'),
  lineBreak: fc.constantFrom('\n', '\r\n'),
  layout: fc.constantFrom('spread', 'spread', 'mixed', 'one line'),
  quote: fc.constantFrom('"', "'"),
  comments: fc.boolean(),
  reversed: fc.boolean(),
});

const isObject = (value) => typeof value === 'object' && value !== null;
const entriesOf = (value, { reversed }) =>
  reversed && !Array.isArray(value) ? Object.entries(value).reverse() : Object.entries(value);

function json(value, options, note, indent = '') {
  if (!isObject(value)) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const entries = entriesOf(value, options).map(
    ([key, item]) =>
      (open === '{' ? `${JSON.stringify(key)}: ` : '') + json(item, options, note, indent + options.unit),
  );
  const isFlat =
    options.layout === 'one line' ||
    entries.length === 0 ||
    (options.layout === 'mixed' && indent && !Object.values(value).some(isObject));
  if (isFlat) return open + entries.join(', ') + close;
  const lines = entries.map(
    (entry, index) => `${indent}${options.unit}${entry}${index < entries.length - 1 ? ',' : ''}${note('//')}\n`,
  );
  return `${open}\n${lines.join('')}${indent}${close}`;
}

function tomlValue(value, options, note) {
  if (typeof value === 'string') {
    return options.quote === "'" && !/['\p{Cc}]/u.test(value) ? `'${value}'` : JSON.stringify(value);
  }
  if (!isObject(value)) return String(value);
  const entries = entriesOf(value, options).map(
    ([key, item]) => (Array.isArray(value) ? '' : `${key} = `) + tomlValue(item, options, note),
  );
  if (!Array.isArray(value)) return `{ ${entries.join(', ')} }`;
  return options.layout === 'spread'
    ? `[\n${entries.map((entry) => `${options.unit}${entry},${note('#')}\n`).join('')}]`
    : `[${entries.join(', ')}]`;
}

/** `spread` gives headers, `mixed` dotted keys, and `one line` inline tables. */
function toml(data, options, note) {
  const pairs = (table, prefix) =>
    entriesOf(table, options)
      .map(([key, value]) => `${prefix}${key} = ${tomlValue(value, options, note)}${note('#')}\n`)
      .join('');
  if (options.layout === 'one line') return pairs(data, '');
  return entriesOf(data, options)
    .map(([name, table]) =>
      options.layout === 'mixed' ? pairs(table, `${name}.`) : `[${name}]${note('#')}\n${pairs(table, '')}`,
    )
    .join('\n');
}

export function print({ format, data }, options) {
  let notes = 0;
  const note = (mark) => (options.comments ? ` ${mark} note ${notes++}, "x" ]` : '');
  const text = format.syntax.name === 'TOML' ? toml(data, options, note) : `${json(data, options, note)}\n`;
  return text.replaceAll('\n', options.lineBreak);
}

export const notesIn = (text) => text.match(/(?<=note[ ._-]?)\d+/gi) ?? [];
