import { basename, dirname } from '../../base/paths';
import type { Adoption, AdoptionStep } from '../../core/adoption';
import type { PackageFiles } from '../../core/package-files';
import { schemesIn } from './rules/scheme-unregistered';
import { isUsableScheme } from './starter';
import { mainTauriData, tauriConfig } from './tauri/config';
import { dataAt } from './tauri/data';

const SOURCE = 'the Tauri configuration';

function productNameIn(files: PackageFiles): string | undefined {
  const data = mainTauriData(files);
  // Tauri 1 has it under `package`, and TOML may spell it with a hyphen.
  const names = [data, dataAt(data, 'package')].flatMap((each) => [
    dataAt(each, 'productName'),
    dataAt(each, 'product-name'),
  ]);
  return names.filter((name) => typeof name === 'string').find((name) => name.trim() !== '');
}

const takeConfiguration: AdoptionStep = function* (context, files) {
  const config = tauriConfig(context);
  if (config && 'message' in config) yield { ...config, isUnread: true };
  const name = productNameIn(files);
  if (name) yield { path: ['name'], value: name, source: SOURCE };
  const scheme = schemesIn(mainTauriData(files))
    .map((each) => each.toLowerCase())
    .find(isUsableScheme);
  if (scheme) yield { path: ['scheme'], value: scheme, source: SOURCE };
};

export const adoption: Adoption = {
  signIn: (files) => (mainTauriData(files) ? SOURCE : undefined),
  identity: ['id'],
  nameIn(files) {
    const name = productNameIn(files);
    if (name) return { value: name, source: SOURCE };
    // Every Tauri app has a `src-tauri`, so that folder's name says nothing.
    const { folder } = files;
    return basename(folder) === 'src-tauri' ? { value: basename(dirname(folder)), source: 'the folder' } : undefined;
  },
  fromName: [['id'], ['name']],
  // A descriptor's `version` is that of the format, so the project's is not taken.
  facts: { description: ['description'] },
  steps: [takeConfiguration],
};
