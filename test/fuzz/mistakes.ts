// The ways in which people get a manifest wrong, for any value, key or line of any style.
import fc from 'fast-check';

const within = (quoted, change) => quoted[0] + change(quoted.slice(1, -1)) + quoted.at(-1);

const OF_STRINGS = [
  (text) => text.slice(0, -1),
  (text) => text.slice(1),
  (text) => text.slice(1, -1),
  (text) => `“${text.slice(1, -1)}”`,
  (text) => `${text.slice(0, -1)} “so”`,
  (text) => `'${text.slice(1, -1)}'s'`,
  (text) => `${text}，`,
  (text) => `[${text}]`,
  ...['null', 'None', 'True', '{{version}}', '${NAME}', '400px', '1e999', '8.000', '8,000'].map((word) => () => word),
  ...[
    (text) => `${text} `,
    (text) => `\u200b${text}`,
    (text) => `${text} "so" on`,
    (text) => `${text}\n  more`,
    (text) => text.replaceAll('/', '\\'),
    (text) => text.replaceAll('/', '\\\\'),
    (text) => text.toUpperCase(),
    (text) => text.slice(0, -1),
    (text) => text.replace(/[.:_-]/, ' '),
    (text) => text.replace(/[.:_-]/g, '-'),
    (text) => text.replace(/read|rw/, 'r'),
    (text) => `${text}, camera`,
    (text) => `${text}/Apache-2.0`,
    (text) => `${text}#/home`,
    (text) => `${text}.时钟`,
    (text) => `https://example.org/${text}`,
    (text) => `C:\\\\Apps\\\\${text}`,
    (text) => `{{ ${text.slice(0, 4)} }}`,
    (text) => `v${text}`,
    (text) =>
      text.replace(/^post_|^min|install/, (part) => ({ post_: 'pre_', min: 'max_', install: 'uninstall' })[part]),
  ].map((change) => (text) => within(text, change)),
];

const OF_NUMBERS = [
  (n) => `${n}px`,
  (n) => `"${n}"`,
  (n) => `"${n}.000"`,
  (n) => `-${n}`,
  (n) => `${n}.0`,
  () => '1e999',
];

const OF_LINES = [
  () => '',
  (line) => line + line,
  (line) => `<<<<<<< HEAD\n${line}=======\n${line}>>>>>>> topic\n`,
  (line) => line.replace(',', '，'),
  (line) => line.replace(',', ''),
  (line) => line.replace(/[[\]]/g, ''),
  (line) => line.replace(' ', '\u00a0'),
  (line) => `\`\`\`\n${line}`,
];

const KINDS = [
  [/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g, OF_STRINGS],
  [/"(?:[^"\\\n]|\\.)*"(?!:)|'[^'\n]*'/g, OF_STRINGS],
  [/(?<=: )\d+/g, OF_NUMBERS],
  [/.+\r?\n/g, OF_LINES],
];

/** A function that makes one mistake in a text. */
export const mistake = fc
  .tuple(fc.constantFrom(...KINDS), fc.nat(), fc.nat())
  .map(([[pattern, changes], where, how]) => (text) => {
    const places = [...text.matchAll(pattern)];
    const place = places[where % places.length];
    return place
      ? text.slice(0, place.index) + changes[how % changes.length](place[0]) + text.slice(place.index + place[0].length)
      : text;
  });
