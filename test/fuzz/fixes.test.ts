import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied, checked } from '../support/engine';
import { app, archbase, extension, int, keysOf, tlfsuite, vary, weft, withText } from '../support/packages';
import { plain } from '../support/tree';
import { holds } from './budget';
import { notesIn, print, style } from './styles';

const valueAt = ({ data }, pointer) => keysOf(pointer).reduce((node, key) => node[key], data);

const version = fc.tuple(fc.nat(30), fc.nat(30)).map(([major, minor]) => `${major}.${minor}.0`);
const prose = fc.string({ unit: fc.constantFrom(...'aZ "\'\\#/[]{},:=é😀“'), minLength: 1, maxLength: 20 });

/** Each package with the pointers of its version, of a free text, and of fields that suit each kind of mistake. */
const SUBJECTS = [
  {
    base: archbase,
    version: '/version',
    prose: '/description',
    list: '/permissions',
    closed: '/contributes/widgets/0/defaultLocation',
    typed: '/window/minWidth',
    path: '/entrypoint',
    obvious: '/remoteEntry',
  },
  {
    base: app,
    version: '/version',
    prose: '/description',
    list: '/platforms',
    closed: '/permissions/0',
    typed: '/permissions',
    path: '/icon',
    obvious: '/kind',
  },
  {
    base: extension,
    version: '/version',
    prose: '/name',
    list: '/permissions',
    closed: '/extends/0/hooks/1/type',
    path: '/entry_points/gui',
    obvious: '/entry_points/gui',
  },
  {
    base: int,
    version: '/package_version',
    prose: '/description',
    list: '/desktop/categories',
    closed: '/install_scope',
    typed: '/service',
    path: '/post_install',
    obvious: '/version',
  },
  {
    base: tlfsuite,
    prose: '/description',
    closed: '/actions/1/args/0/type',
    typed: '/actions/1/args/0/required',
    path: '/icon',
    obvious: '/version',
  },
  {
    base: weft,
    version: '/package/version',
    prose: '/package/description',
    list: '/package/capabilities',
    closed: '/package/capabilities/3',
    path: '/ui/entry',
    obvious: '/runtime',
  },
];

const IN_PLACE = {
  version: (value) => `v${value.replace(/\.0$/, '')}`,
  closed: (value) => `${value}s`,
  typed: (value) => (Array.isArray(value) ? value[0] : String(value)),
  path: (value) => value.replace(/[a-z]/, (letter) => letter.toUpperCase()),
};

const validManifest = fc
  .record({ subject: fc.constantFrom(...SUBJECTS), version, prose })
  .map(({ subject, ...values }) => {
    const fields = Object.entries(values).flatMap(([kind, value]) => (subject[kind] ? [[subject[kind], value]] : []));
    return { subject, pkg: vary(subject.base, Object.fromEntries(fields)) };
  });

/** Applies the first fix of the one finding, and checks that it leaves none. Comments in JSON are findings of their own. */
function mend(pkg, text) {
  const findingsIn = (source) => {
    const { manifest, findings } = checked(withText(pkg, source));
    return { manifest, findings: findings.filter(({ problem }) => !problem?.isHarmless) };
  };
  const { manifest, findings } = findingsIn(text);
  expect(findings.map(({ message }) => message)).toHaveLength(1);
  const result = applied(manifest, findings[0].fixes()[0]);
  expect(findingsIn(result).findings.map(({ message }) => message)).toEqual([]);
  return result;
}

test('a fix of a value gives back the very text that the author meant', () => {
  const property = fc.property(
    validManifest,
    style,
    fc.constantFrom(...Object.keys(IN_PLACE)),
    ({ subject, pkg }, options, kind) => {
      const pointer = subject[kind];
      fc.pre(pointer !== undefined && !(Array.isArray(valueAt(pkg, pointer)) && options.layout === 'spread'));
      const mistaken = vary(pkg, { [pointer]: IN_PLACE[kind](valueAt(pkg, pointer)) });
      expect(mend(pkg, print(mistaken, options))).toBe(print(pkg, options));
    },
  );
  holds(400, property);
});

test('a fix of a misspelt key gives back the very text that the author meant', () => {
  const property = fc.property(validManifest, style, fc.nat(), ({ pkg }, options, choice) => {
    const text = print(pkg, options);
    const keys = [
      ...text.matchAll(
        /(?<=(?:^|[{,])\s*"?|package\.)(?:version|description|name|permissions|capabilities|entry|title|label)(?=": | = )/gm,
      ),
    ];
    const { index } = keys[choice % keys.length];
    expect(mend(pkg, text.slice(0, index + 2) + text.slice(index + 1))).toBe(text);
  });
  holds(300, property);
});

test('a fix that adds or removes keeps every other value, comment and line end', () => {
  const property = fc.property(
    validManifest,
    style,
    fc.constantFrom('list', 'obvious', 'unknown'),
    ({ subject, pkg }, options, kind) => {
      const pointer = subject[kind];
      fc.pre(pointer !== undefined || kind === 'unknown');
      const mistakes = {
        list: () => ({ [pointer]: [...valueAt(pkg, pointer), valueAt(pkg, pointer)[0]] }),
        obvious: () => ({
          [pointer]: undefined,
          ...(pointer === '/entry_points/gui' && { '/entry_points': undefined }),
        }),
        unknown: () => ({ [subject.prose.replace(/\w+$/, 'zzz')]: ['x', { y: 1 }] }),
      };
      const text = print(vary(pkg, mistakes[kind]()), options);
      const result = mend(pkg, text);
      expect(plain(pkg.format.syntax.parse(result).root)).toEqual(pkg.data);
      expect(result.replaceAll(options.lineBreak, '')).not.toMatch(/[\r\n]/);
      // Only the comments of a removed field go with it.
      const lost = notesIn(text).filter((note) => !notesIn(result).includes(note));
      expect(lost.length).toBeLessThanOrEqual(kind === 'unknown' ? 3 : 0);
    },
  );
  holds(400, property);
});
