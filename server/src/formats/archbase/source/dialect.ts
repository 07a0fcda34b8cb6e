// How an app's source is written, and how a bundler finds its imports.
import { rememberingRecent } from '../../../base/recent';
import { MIB } from '../../../base/wording';
import type { Dialect } from '../../../code/script';
import { readTypeScript } from '../../../libraries/typescript.lazy';

export const SDK = '@archbase/workspace-sdk';
export const MAX_SOURCE_BYTES = 2 * MIB;

const MAX_REMEMBERED = 10 * MIB;
const ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];

const withJsx = rememberingRecent(MAX_REMEMBERED, (text) => readTypeScript(text, SDK, true));
const withoutJsx = rememberingRecent(MAX_REMEMBERED, (text) => readTypeScript(text, SDK, false));

export const DIALECT: Dialect = {
  watched: SDK,
  maxBytes: MAX_SOURCE_BYTES,
  parse: (text, path) =>
    /\.[cm]?ts$/.test(path) ? withoutJsx(text) : /\.(?:[jt]sx|[cm]?js)$/.test(path) ? withJsx(text) : undefined,
  candidates: (path) => [
    path,
    // TypeScript has an import name the file that its source compiles to.
    ...(/\.[cm]?jsx?$/.test(path) ? ['ts', 'tsx'].map((ending) => path.replace(/jsx?$/, ending)) : []),
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => `${path}/index${ending}`),
  ],
  mayBeOwn(specifier, files) {
    if (specifier === SDK) return false;
    // A bundler's alias or base folder: `@/x`, `~/x`, `#x`, or a name that the app has a folder or a file of.
    const [first = ''] = specifier.replace(/^@/, '').split('/');
    const own = [first, `src/${first}`, `src/${first}.ts`, `src/${first}.tsx`];
    return (
      !/^\w/.test(first) || specifier.startsWith(`${SDK}/`) || own.some((path) => files.find(path).found !== 'nothing')
    );
  },
};
