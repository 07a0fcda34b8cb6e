import { named, nearest } from '../../base/nearest';
import { basename } from '../../base/paths';
import { quote, shorten } from '../../base/wording';
import { put } from '../../core/edits';
import type { Constraint } from '../../core/meaning';
import type { Site } from '../../core/site';
import categories from '../../data/freedesktop-categories.json';
import { invalidFormat, matches } from '../../rules/invalid-format';
import { invalidValue, notEmpty } from '../../rules/invalid-value';
import { isRelative, noParentSegment } from '../../rules/path-escape';
import { isListed } from '../../rules/unknown-name';
import { isSupported } from '../../rules/unsupported-version';
import { usualPaths } from './rules/install-path-shared';

const isOnlyVersion = isSupported({
  accepts: (version) => version === '1.0',
  summary: 'exactly `1.0`',
  json: { const: '1.0' },
  supported: '1.0',
  advice: `The package's own version goes in "package_version".`,
});

/** The package's own version, where it is written in the format's place and nowhere else. */
export const ownVersionAt = (version: Site): string | undefined =>
  version.sibling('package_version').isAbsent && /^\d+\.\d/.test(version.written ?? '') && version.written !== '1.0'
    ? version.written
    : undefined;

export const isFormatVersion: Constraint = {
  ...isOnlyVersion,
  explain(text, site, context) {
    const explanation = isOnlyVersion.explain(text, site, context);
    if (ownVersionAt(site) === undefined) return explanation;
    const edits = [...put(site, '1.0'), ...put(site.sibling('package_version'), text)];
    return {
      ...explanation,
      suggestions: [],
      fixes: () => [{ title: `Move ${quote(text)} to "package_version"`, edits }],
    };
  },
};

export const isPackageName = matches(/^[\p{Alphabetic}\p{N}_-]+$/u, {
  inSchema: /^([\w-]|[^ -~])+$/,
  noun: 'a package name',
  demand: 'letters, digits, "-" and "_"',
  respell: (name) => [
    name
      .split(/[^\p{Alphabetic}\p{N}_-]+/u)
      .filter(Boolean)
      .join('-'),
  ],
});

const isFromRoot = matches(/^\//, {
  noun: 'an install path',
  demand: 'an absolute path, starting with "/"; "~" and "$HOME" are not expanded',
  respell: (path) => (/^(?:opt|usr|srv|var|home)\//.test(path) ? [`/${path}`] : []),
});

export const isAbsolutePath: Constraint = {
  ...isFromRoot,
  explain: (path, site, context) => ({
    ...isFromRoot.explain(path, site, context),
    otherwise: usualPaths(site, context),
  }),
};

const IN_BIN = 'Name one file in "payload/bin".';

/** The installer checks none of this, and acts on whatever is written. */
export const isOneFileName: readonly Constraint[] = [
  {
    ...notEmpty,
    explain: (...at) => ({ ...notEmpty.explain(...at), outcome: 'so it names no executable', advice: IN_BIN }),
  },
  {
    ...isRelative('posix'),
    explain: (path) => ({
      fault: `${quote(path)} is an absolute path`,
      outcome: 'so the installer deletes the file that is there',
      advice: IN_BIN,
      suggestions: [basename(path)],
    }),
  },
  {
    ...noParentSegment('posix'),
    explain: (path) => ({
      fault: `${quote(path)} has a ".." segment`,
      outcome: 'so it leads out of "payload/bin"',
      advice: IN_BIN,
    }),
  },
  {
    rule: invalidFormat,
    accepts: (path) => !path.includes('/'),
    summary: 'one file name',
    json: { not: { pattern: '/' } },
    explain: (path) => ({
      fault: `${quote(path)} has a slash`,
      outcome: 'and "entry" is one file name',
      advice: IN_BIN,
      suggestions: [basename(path)],
    }),
  },
];

const MAX_U64 = 2 ** 64;

export const isByteCount: Constraint = {
  rule: invalidValue,
  // The installer reads an unsigned integer, and to its parser `1e6` and `1000.0` are not integers.
  holds: ({ node }) => node?.type === 'number' && node.isPlainInteger && node.value < MAX_U64,
  summary: 'a whole number, in digits only',
  json: { type: 'integer', minimum: 0 },
  explain(source, site) {
    // In "8.000" the dot may as well group thousands.
    const isGrouped = /^\d{1,3}\.\d{3}$/.test(source);
    const bytes = Number(isGrouped ? source.replace('.', '') : source);
    return {
      fault: `${shorten(source, 40)} is not a plain whole number of bytes`,
      advice: 'Write digits only.',
      safe: !isGrouped,
      fixes: () =>
        Number.isSafeInteger(bytes) && bytes >= 0 ? [{ title: `Change to ${bytes}`, edits: put(site, bytes) }] : [],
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
  noun: 'a Linux architecture name',
  consequence: "it is not the name that a user's machine reports",
  has: (architecture) => !FOREIGN_ARCHITECTURES.has(architecture.toLowerCase()),
  nearest: (architecture) => [FOREIGN_ARCHITECTURES.get(architecture.toLowerCase()) ?? architecture],
  json: { not: { enum: [...FOREIGN_ARCHITECTURES.keys()] } },
});
