import { ancestors, child } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import { json } from '../../../document/json';
import { itemsOf, type Node, textOf } from '../../../document/tree';
import { query } from '../../../engine/query';

// The JSON files that configure a project, such as `tsconfig.json` and `package.json`.

/** The tree of a JSON file that may have comments. Undefined if there is no such file. */
export const jsonAt = query((files: PackageFiles, path: string): Node | undefined => {
  const text = files.kindAt(path) === 'file' ? ifRead(files.text(path, MIB)) : undefined;
  return text === undefined ? undefined : json.parse(text).root;
});

/** The first file of one of these names, in a folder or above it. */
export function nearestFile(files: PackageFiles, folder: string, names: readonly string[]): string | undefined {
  for (const each of ancestors(folder)) {
    const found = names.map((name) => child(each, name)).find((path) => files.kindAt(path) === 'file');
    if (found) return found;
  }
  return undefined;
}

/** A string, or the strings of a list. */
export const textsOf = (node: Node | undefined): string[] =>
  [node, ...itemsOf(node)].flatMap((each) => textOf(each) ?? []);
