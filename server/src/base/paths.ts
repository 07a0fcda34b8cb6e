// The engine's paths are absolute and use "/" on every system: /home/a, c:/Users/a, //server/share/a.

const ROOT = /^(?:[a-zA-Z]:\/|\/\/[^/]+\/|\/)/;
const NEEDS_NORMALISING = /(?:^|\/)\.{0,2}(?:\/|$)/;

export const isAbsolute = (path: string): boolean => ROOT.test(path);

export const rootOf = (path: string): string => ROOT.exec(path)?.[0] ?? '';

export const basename = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A root is its own parent. */
export function dirname(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), rootOf(path).length));
}

export const child = (folder: string, name: string): string =>
  folder.endsWith('/') ? folder + name : `${folder}/${name}`;

export function resolve(folder: string, path: string): string {
  if (!isAbsolute(path) && !NEEDS_NORMALISING.test(path)) return child(folder, path);
  const whole = isAbsolute(path) ? path : child(folder, path);
  const root = rootOf(whole);
  const names: string[] = [];
  for (const name of whole.slice(root.length).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return root + names.join('/');
}

/** True for the folder itself too. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(child(folder, ''));

export function relative(folder: string, path: string): string {
  if (isWithin(folder, path)) return path.slice(child(folder, '').length);
  return isAbsolute(path) && rootOf(folder) === rootOf(path) ? `../${relative(dirname(folder), path)}` : path;
}

/** The folder and each one above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** Editors and shells spell a Windows drive in either case, so the engine keeps to one. */
export const fromWindows = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

export const byPath = (a: { readonly path: string }, b: { readonly path: string }): number =>
  a.path < b.path ? -1 : 1;

/** The glob that matches this path alone. */
export const literalGlob = (path: string): string => path.replace(/[*?[{(]/g, '[$&]').replace(/^!/, '\\!');

/** A glob that starts with a moved file or folder, after that move. Any other glob stays as it is. */
export function globAfterMove(glob: string, from: string, to: string): string {
  const start = [literalGlob(from), from].find((each) => glob === each || glob.startsWith(`${each}/`));
  return start === undefined ? glob : literalGlob(to) + glob.slice(start.length);
}
