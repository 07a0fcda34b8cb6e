// Tells whether a file may belong to a package of ours, so that no server starts in another project.
import { groupBy } from '../../server/src/base/collections';
import { ancestors, child, dirname, isWithin } from '../../server/src/base/paths';
import signs from './signs.json';

type Sign = (typeof signs)[number];

/** Gives a file's text by its path, or nothing where there is none. */
export type ReadText = (path: string) => Promise<string | undefined>;

const isLikely = ({ hint, required }: Sign, text: string): boolean =>
  new RegExp(hint).test(text) && required.filter((key) => text.includes(`"${key}"`)).length * 2 >= required.length;

/** One look-up for each folder up to `root` and each file name. */
export async function liesInPackage(
  path: string,
  root: string,
  read: ReadText,
  sought: readonly Sign[] = signs,
): Promise<boolean> {
  const folders = ancestors(dirname(path)).filter(
    (folder) => isWithin(root, folder) && !folder.includes('/node_modules'),
  );
  for (const folder of folders) {
    for (const [fileName, formats] of groupBy(sought, (sign) => sign.fileName)) {
      const text = await read(child(folder, fileName));
      if (text !== undefined && formats.some((sign) => isLikely(sign, text))) return true;
    }
  }
  return false;
}

export async function mayBeOurScript(path: string, text: () => string, root: string, read: ReadText): Promise<boolean> {
  const sought = signs.filter(({ scriptEndings }) => scriptEndings.some((ending) => path.endsWith(`.${ending}`)));
  return (
    sought.some(({ scriptHint }) => new RegExp(scriptHint).test(text())) || liesInPackage(path, root, read, sought)
  );
}
