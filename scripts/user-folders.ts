// Rewrites the list of the standard folders in a home. It needs Debian's xdg-user-dirs and gettext.
// Usage: tsx scripts/user-folders.ts
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './programs';

const LOCALES = '/usr/share/locale';

const catalogues = readdirSync(LOCALES)
  .map((locale) => join(LOCALES, locale, 'LC_MESSAGES/xdg-user-dirs.mo'))
  .filter((path) => existsSync(path));
if (catalogues.length === 0) throw new Error('Install xdg-user-dirs first.');

// Each name is there in lower case too, which no desktop uses unasked.
const names = catalogues.flatMap((path) =>
  [...run('msgunfmt', ['--no-wrap', path]).matchAll(/^msgid "([A-Z]\w*)"\nmsgstr "(.+)"$/gm)].flatMap((match) =>
    match.slice(1),
  ),
);

const data = {
  source: 'The folder names of xdg-user-dirs 0.18, in each of its languages. Made by scripts/user-folders.ts.',
  names: [...new Set(names.map((name) => name.normalize()))].sort(),
};
writeFileSync('server/src/data/user-folders.json', `${JSON.stringify(data, null, 2)}\n`);
