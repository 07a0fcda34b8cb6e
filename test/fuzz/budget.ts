import fc from 'fast-check';

// CI runs a fixed seed, quickly. `npm run fuzz` sets both variables for a longer run with a new one.
const seed = Number(process.env.FUZZ_SEED ?? 1);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

// Shrinking a failure can take minutes. After this long, the smallest case so far is reported.
const SHRINKING_MS = 5000;

export function holds(runs, property) {
  const options = { seed, numRuns: runs * scale };
  const shrink = ({ failed, counterexamplePath: path }) => {
    if (!failed) return undefined;
    return fc.assert(property, {
      ...options,
      path,
      interruptAfterTimeLimit: SHRINKING_MS,
      markInterruptAsFailure: true,
    });
  };
  const first = fc.check(property, { ...options, endOnFailure: true });
  return first instanceof Promise ? first.then(shrink) : shrink(first);
}

/** For a test that is too slow to shrink, and names its failing case itself. */
export const samples = (runs, arbitrary) => fc.sample(arbitrary, { seed, numRuns: runs * scale });

const SCRAPS = [
  ...'{}[]":,.=#\'\\/ \n\r\t0-_e“”é😀\0',
  '"""',
  "'''",
  '//',
  '/*',
  '*/',
  '[[',
  ']]',
  'true',
  'null',
  '\\u',
  '\ud800',
  '1979-05-27',
  '07:32',
  '"a": ',
  'a = ',
  '\n[t]\n',
];

/** One of `texts`, with a few slips of the keyboard in it. */
export const mangled = (texts, most = 4) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(
        fc.tuple(fc.nat(5000), fc.constantFrom(0, 0, 1, 1, 2, 9, 5000), fc.constantFrom('', '', '', ...SCRAPS)),
        { minLength: 1, maxLength: most },
      ),
    )
    .map(([original, slips]) =>
      slips.reduce((text, [at, cut, scrap]) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + scrap + text.slice(start + cut);
      }, original),
    );

export const soup = fc
  .array(fc.constantFrom(...SCRAPS, 'a', '"a"', '1'), { maxLength: 14, size: 'max' })
  .map((parts) => parts.join(''));
