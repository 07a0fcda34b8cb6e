// Rewrites the list of menu categories. No npm package has it, so it is taken from PyXDG's validator.
// Usage: tsx scripts/freedesktop-categories.ts PATH/TO/xdg/DesktopEntry.py
import { readFileSync, writeFileSync } from 'node:fs';

// The specification's reserved categories and newer desktops, which PyXDG 0.28 does not list.
const NOT_IN_PYXDG = ['Screensaver', 'TrayIcon', 'Applet', 'Shell', 'DDE', 'LXQt', 'COSMIC'];

const [path] = process.argv.slice(2);
if (!path) throw new Error("Give the path of PyXDG's DesktopEntry.py.");
const source = readFileSync(path, 'utf8');

function listCalled(name: string): string[] {
  const names = new RegExp(`\\b${name} = \\[(.*)\\]`).exec(source)?.[1]?.match(/\w+/g);
  if (!names) throw new Error(`The file has no list called "${name}".`);
  return names;
}

const data = {
  source:
    'The registered categories of the freedesktop.org Desktop Menu Specification, as PyXDG 0.28 lists them, and the reserved and newer ones. Made by scripts/freedesktop-categories.ts.',
  main: listCalled('main'),
  additional: [...listCalled('additional'), ...NOT_IN_PYXDG],
};
writeFileSync('server/src/data/freedesktop-categories.json', `${JSON.stringify(data, null, 2)}\n`);
