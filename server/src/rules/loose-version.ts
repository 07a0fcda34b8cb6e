export interface Reading {
  readonly version: string;
  /** Nothing that was written is dropped or reinterpreted. */
  readonly lossless: boolean;
}

const MAX_LENGTH = 256;
const PARTS = /^(\D*)(\d+(?:[.,_][.,_\s]*(?:\d+|[xX*](?![a-zA-Z])))*)(.*)$/s;
// Debian's `1:2.3` and Python's `1!2.3` sort by a number that SemVer has no place for.
const EPOCH = /^\s*\d+[:!]\d/;
const HARMLESS_PREFIX = /^(?:=?\s*v?|ver\.?|version)\s*$/i;

const withoutLeadingZeros = (digits: string): string => digits.replace(/^0+(?=\d)/, '');

const identifiers = (text: string): string[] => text.split(/[^\dA-Za-z-]+/).filter(Boolean);

function suffixOf(rest: string): string {
  const [pre = '', ...build] = rest.split('+');
  const release = identifiers(pre.replace(/^[-._~\s]+/, '')).map((part) =>
    /^\d+$/.test(part) ? withoutLeadingZeros(part) : part,
  );
  const metadata = identifiers(build.join('.'));
  return (release.length > 0 ? `-${release.join('.')}` : '') + (metadata.length > 0 ? `+${metadata.join('.')}` : '');
}

/** The SemVer versions that a text may stand for, the likeliest first. */
export function readVersion(text: string, allowsSuffix: boolean): Reading[] {
  const match = text.length <= MAX_LENGTH && PARTS.exec(text.trim());
  if (!match || EPOCH.test(text)) return [];
  let [, prefix = '', numbers = '', rest = ''] = match;
  const dashed = /^\d+$/.test(numbers) && /^-\d+-\d+(?!\d)/.exec(rest)?.[0];
  if (dashed) [numbers, rest] = [numbers + dashed, rest.slice(dashed.length)];
  if (prefix === '.') [prefix, numbers] = ['', `0,${numbers}`];

  const parts = numbers.split(/[-.,_\s]+/).map((part) => (/\d/.test(part) ? withoutLeadingZeros(part) : '0'));
  const core = [...parts, '0', '0'].slice(0, 3).join('.');
  const isRange = /[<>|]|\s-\s/.test(rest);
  const suffix = isRange ? '' : suffixOf(rest);
  const keepsRest = rest === '' || (allowsSuffix && suffix === rest);
  const lossless = HARMLESS_PREFIX.test(prefix) && /^\d+(?:\.\d+)*$/.test(numbers) && parts.length <= 3 && keepsRest;
  const readings = [{ version: core + (allowsSuffix ? suffix : ''), lossless }];
  if (allowsSuffix && parts.length > 3 && !suffix) {
    readings.push({ version: `${core}+${parts.slice(3).join('.')}`, lossless: false });
  }
  return readings;
}
