import { named, nearest } from '../../base/nearest';
import { quote } from '../../base/wording';
import { put } from '../../core/edits';
import type { Constraint } from '../../core/meaning';
import categories from '../../data/freedesktop-categories.json';
import { matches } from '../../rules/invalid-format';
import { invalidValue } from '../../rules/invalid-value';
import { isListed } from '../../rules/unknown-name';
import { isSupported } from '../../rules/unsupported-version';

export const isFormatVersion = isSupported({
  accepts: (version) => version === '1.0',
  summary: 'exactly `1.0`',
  json: { const: '1.0' },
  supported: '1.0',
  message: (version) =>
    `"version" is the version of the manifest format, and the installer refuses ${quote(version)}. The package's own version goes in "package_version".`,
});

export const isPackageName = matches(/^[\p{Alphabetic}\p{N}_-]+$/u, {
  noun: 'a package name',
  demand: 'letters, digits, "-" and "_"',
  respell: (name) => [
    name
      .split(/[^\p{Alphabetic}\p{N}_-]+/u)
      .filter(Boolean)
      .join('-'),
  ],
});

export const isAbsolutePath = matches(/^\//, {
  noun: 'an install path',
  demand: 'an absolute path, starting with "/"; "~" and "$HOME" are not expanded',
  respell: (path) => [
    `/${path
      .trim()
      .replace(/^(?:~|\$HOME|\$\{HOME\})(?=\/)/, 'home/user')
      .replace(/^\.?\//, '')}`,
  ],
});

const MAX_U64 = 2 ** 64;

export const isByteCount: Constraint = {
  rule: invalidValue,
  // The installer reads an unsigned integer, and to its parser `1e6` and `1000.0` are not integers.
  holds: ({ node }) => node?.type === 'number' && node.isPlainInteger && node.value < MAX_U64,
  summary: 'a whole number, in digits only',
  json: { type: 'integer', minimum: 0 },
  explain(source, site) {
    const bytes = Math.ceil(Math.abs(Number(source)));
    return {
      message: `${source} is not a plain whole number of bytes, so the installer refuses it. Write digits only.`,
      safe: bytes === Number(source),
      fixes: () => (Number.isSafeInteger(bytes) ? [{ title: `Change to ${bytes}`, edits: put(site, bytes) }] : []),
    };
  },
};

export const CATEGORIES = [
  ...categories.main.map((value) => ({ value, doc: 'A main category, which menus group by.' })),
  ...categories.additional.map((value) => ({ value, doc: 'An additional category, to go with a main one.' })),
];

export const isCategory = isListed({
  noun: 'a freedesktop.org menu category or a name that starts with "X-"',
  consequence: 'menus ignore it',
  has: (category) => category.startsWith('X-') || CATEGORIES.some(({ value }) => value === category),
  nearest: (category) =>
    nearest(category, [
      ...CATEGORIES,
      { value: 'Utility', aliases: ['Utilities', 'Tools', 'Accessories'] },
      { value: 'Network', aliases: ['Internet'] },
      { value: 'AudioVideo', aliases: ['Multimedia'] },
    ]),
  json: { anyOf: [{ enum: CATEGORIES.map(({ value }) => value) }, { pattern: '^X-' }] },
});

export const ARCHITECTURES = named(['x86_64', 'aarch64', 'armv7', 'i686', 'riscv64']).map(({ value }) => ({
  value,
  doc: 'A processor architecture.',
}));

const FOREIGN_ARCHITECTURES = new Map([
  ['amd64', 'x86_64'],
  ['x64', 'x86_64'],
  ['arm64', 'aarch64'],
]);

export const isArchitecture = isListed({
  noun: 'an architecture as Linux spells it',
  consequence: 'it matches no machine',
  has: (architecture) => !FOREIGN_ARCHITECTURES.has(architecture.toLowerCase()),
  nearest: (architecture) => [FOREIGN_ARCHITECTURES.get(architecture.toLowerCase()) ?? architecture],
  json: { not: { enum: [...FOREIGN_ARCHITECTURES.keys()] } },
});
