import { basename, child, relative } from '../../base/paths';
import type { PackageFiles } from '../../core/package-files';
import { longQuery } from '../../engine/query';
import type { Steps } from '../../engine/steps';

// The pictures that a payload has where a distribution's package would put them.

export const ICON_ENDING = /\.(?:png|svg|xpm)$/;

const themePictures = longQuery(function* (files: PackageFiles): Steps<string[]> {
  const paths: string[] = [];
  for (const folder of ['icons/hicolor', 'pixmaps']) {
    const entries = yield* files.walk('all', child(files.folder, `payload/share/${folder}`));
    for (const { path } of entries) if (ICON_ENDING.test(path)) paths.push(relative(files.folder, path));
  }
  return paths;
});

const sizeOf = (path: string): number =>
  path.endsWith('.svg') ? Number.MAX_VALUE : Number(/\/(\d+)x/.exec(path)?.[1] ?? 0);

/** The largest picture for an icon's name, as a path from the package's folder. */
export function themePictureOf(icon: string, files: PackageFiles): string | undefined {
  return (files.find('payload/share').found === 'folder' ? themePictures(files) : [])
    .filter((path) => basename(path).replace(ICON_ENDING, '') === icon)
    .sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}
