import type { Constraint, FileMeaning } from '../core/meaning';
import { assetMissing } from '../rules/asset-missing';
import { isRelative, noParentSegment, type PathStyle } from '../rules/path-escape';

const IMAGE_EXTENSIONS = ['.png', '.svg', '.jpg', '.jpeg', '.gif', '.webp', '.ico', '.icns', '.bmp', '.xpm', '.avif'];

export const insidePackage = (style: PathStyle): Constraint[] => [noParentSegment(style), isRelative(style)];

/** For a field that holds a path, or else a name, an emoji or a URL that `isUrl` knows. */
export const imageFile = (consequence: string, isUrl: (text: string) => boolean): FileMeaning => ({
  rule: assetMissing,
  consequence,
  extensions: IMAGE_EXTENSIONS,
  isPath: (text) =>
    !isUrl(text) &&
    (/[/\\]/.test(text) || IMAGE_EXTENSIONS.some((extension) => text.toLowerCase().endsWith(extension))),
});
