import { basename, dirname } from '../../base/paths';
import type { Starter } from '../../core/format';
import { meets } from '../../core/meaning';
import { type Names, namesFrom } from '../../core/names';
import type { PackageFiles } from '../../core/package-files';
import { isFreeScheme } from './rules/scheme-taken';
import { schemesIn } from './rules/scheme-unregistered';
import { isScheme } from './schema';
import { mainTauriData } from './tauri/config';
import { type Data, dataAt } from './tauri/data';

const MAX_NAME = 48;

function productNameIn(data: Data | undefined): string | undefined {
  // Tauri 1 has it under `package`, and TOML may spell it with a hyphen.
  const names = [data, dataAt(data, 'package')].flatMap((each) => [
    dataAt(each, 'productName'),
    dataAt(each, 'product-name'),
  ]);
  return names.filter((name) => typeof name === 'string').find((name) => name.trim() !== '' && name.length <= MAX_NAME);
}

/** Every Tauri app has a `src-tauri`, so that folder's name says nothing. */
const folderNames = (names: Names, folder: PackageFiles | undefined): Names =>
  folder && basename(folder.folder) === 'src-tauri' ? namesFrom(basename(dirname(folder.folder))) : names;

export const starter: Starter = {
  nextStep: "Ship it with the app, and register its scheme there: the launcher's links use that.",
  create(names, folder) {
    const data = folder && mainTauriData(folder);
    const productName = productNameIn(data);
    const { slug, title } = productName
      ? { ...namesFrom(productName), title: productName }
      : folderNames(names, folder);
    const schemes = [...schemesIn(data).map((scheme) => scheme.toLowerCase()), slug];
    return {
      manifest: {
        id: slug,
        name: title,
        description: `The ${title} app`,
        version: '1.0.0',
        scheme: schemes.find((scheme) => meets(isScheme, scheme) && meets(isFreeScheme, scheme)) ?? `${slug}-app`,
        actions: [{ name: 'open', title: 'Open' }],
      },
      files: {},
    };
  },
};
