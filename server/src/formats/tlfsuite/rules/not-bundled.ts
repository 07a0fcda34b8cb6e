import { MAX_NAME_LENGTH } from '../../../base/nearest';
import { ancestors, basename, dirname, isWithin, relative, resolve } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { appendAt, setAt } from '../../../document/by-path';
import { isContainer, itemsOf, membersOf, nodeAt, textOf } from '../../../document/tree';
import { compileGlob } from '../../../libraries/glob.lazy';
import { editing, isTauriOne, linkTo, type TauriFile, tauriFiles } from '../tauri';

const keysOf = (file: TauriFile): string[] => [...(isTauriOne(file) ? ['tauri'] : []), 'bundle', 'resources'];

/** Whether a path, a folder or a glob takes in the descriptor. */
function covers(entry: string, descriptor: string): boolean {
  const folder = dirname(descriptor);
  const pattern = resolve(folder, entry.replaceAll('\\', '/'));
  if (isWithin(pattern, descriptor)) return true;
  // The folders above are not a part of the glob, whatever they are called.
  const base = ancestors(folder).find((above) => isWithin(above, pattern)) ?? folder;
  return (
    /[*?[]/.test(entry) &&
    (entry.length > MAX_NAME_LENGTH || compileGlob(relative(base, pattern)).matches(relative(base, descriptor)))
  );
}

function mayBundle(file: TauriFile, descriptor: string): boolean {
  const resources = nodeAt(file.root, ...keysOf(file));
  if (!resources || resources.type === 'null') return false;
  const entries = [...itemsOf(resources).map(textOf), ...membersOf(resources).map(({ key }) => key)];
  return (
    !isContainer(resources) ||
    entries.some((entry) => entry === undefined || (entry !== '' && covers(entry, descriptor)))
  );
}

export const notBundled: Rule = {
  id: 'not-bundled',
  severity: 'warning',
  summary: 'A `tauri.conf.json` lies beside the descriptor, and its `bundle.resources` does not cover it.',
  why: 'The built app lacks the descriptor, so the launcher does not find it.',
  fix: 'Adds it there.',
  *check(context) {
    const { manifest } = context;
    const files = tauriFiles(context);
    if (!files || files.some((file) => mayBundle(file, manifest.path))) return;
    const [main] = files;
    const [name, keys] = [basename(manifest.path), keysOf(main)];
    yield {
      site: manifest.root,
      message: `"bundle.resources" in tauri.conf.json does not cover ${quote(name)}, so the built app lacks it. Add it there.`,
      related: linkTo(main, keys, 'What is bundled'),
      fixes() {
        const { document, root } = main;
        const isMap = nodeAt(root, ...keys)?.type === 'object';
        return editing(
          main,
          `Bundle ${name}`,
          isMap ? setAt(document, root, [...keys, name], name) : appendAt(document, root, keys, name),
        );
      },
    };
  },
};
