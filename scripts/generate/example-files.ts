import type { Format } from '../../server/src/core/format';
import { namesFrom } from '../../server/src/core/names';

const SHARED = {
  'archbase-reading-list': ['rspack.config.mjs', 'src/shell.d.ts', 'tsconfig.json'],
  'geogram-bird-log': ['geogram.d.ts', 'jsconfig.json'],
  'geogram-trail-weather': ['geogram.d.ts', 'jsconfig.json'],
};

/** The files that an example has in common with its format's starter. */
export const exampleFiles = (formats: readonly Format[]): [path: string, content: string][] =>
  Object.entries(SHARED).flatMap(([example, names]) => {
    const files =
      formats.find(({ id }) => example.startsWith(id))?.starters[0].create(namesFrom('example')).files ?? {};
    return names.map((name): [string, string] => [`examples/${example}/${name}`, String(files[name])]);
  });
