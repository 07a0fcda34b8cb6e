// How an app's source is written, and how a bundler finds its imports.
import { MIB } from '../../../base/wording';
import { type Dialect, scriptQuery } from '../../../code/script';
import { readTypeScript } from '../../../libraries/typescript.lazy';

export const SDK = '@archbase/workspace-sdk';
export const MAX_SOURCE_BYTES = 2 * MIB;

const ENDINGS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];

export const DIALECT: Dialect = {
  watched: SDK,
  load: scriptQuery(MAX_SOURCE_BYTES, (text, path) =>
    /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) ? readTypeScript(text, SDK, !/\.[cm]?ts$/.test(path)) : undefined,
  ),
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
