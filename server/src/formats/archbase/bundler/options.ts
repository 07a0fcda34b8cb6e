import { codeReader } from '../../../analysis/code';
import type { Uncertainty } from '../../../analysis/gaps';
import { fileTarget } from '../../../analysis/modules/resolution/target';
import { placeIn } from '../../../analysis/modules/script';
import { CALL } from '../../../analysis/parse/lowering/operations';
import type { KnownObject, Possible } from '../../../analysis/uses';
import { child } from '../../../base/paths';
import type { Context } from '../../../core/context';
import { ifRead } from '../../../core/package-files';
import { LANGUAGE, MAX_SOURCE_BYTES } from '../code/language';

// The options of the federation plugin in the bundler's configuration, which is read and never run.

const PLUGIN = 'ModuleFederationPlugin';
const CONFIGS = ['rspack', 'webpack'].flatMap((tool) =>
  ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `${tool}.config.${ending}`),
);

const readConfig = codeReader(LANGUAGE, {
  packages: ['@module-federation/enhanced', '@module-federation/rspack', '@rspack/core', 'webpack'],
  globals: [],
  canonical: (path) => (path.at(-1) === CALL ? undefined : path),
  // The module `webpack/lib/container/ModuleFederationPlugin` is the plugin itself.
  purposeOf: (path) => (path.length === 0 || path.at(-1) === PLUGIN ? 'options' : undefined),
});

export function configFiles({ files }: Context): string[] {
  const present = files?.namesIn(files.folder) ?? [];
  return CONFIGS.filter((name) => present.includes(name)).flatMap((name) => {
    const path = files && child(files.folder, name);
    return path && fileTarget(files, path).is === 'file' ? path : [];
  });
}

/** The one object that some values are, where all its members are known. */
export const wholeObject = (values: readonly Possible[] | undefined): KnownObject | undefined =>
  values?.length === 1 && values[0]?.object?.isWhole ? values[0].object : undefined;

/** For each use of the plugin its options, or why they are not known. */
export function pluginOptions(context: Context): (KnownObject | Uncertainty)[] {
  const { files } = context;
  // One that cannot be read may have the plugin, and becomes a gap below.
  const paths = configFiles(context).filter(
    (path) => ifRead(files?.text(path, MAX_SOURCE_BYTES))?.includes(PLUGIN) ?? true,
  );
  if (!files || paths.length === 0) return [];
  const { uses, gaps } = readConfig(files, paths);
  const found = uses.flatMap<KnownObject | Uncertainty>(({ path, argument, ...place }) => {
    const options = wholeObject(argument?.values);
    if (path.at(-1) !== PLUGIN && !options?.members.has('exposes')) return [];
    return (
      options ?? { ...placeIn(place.script, argument ?? place), reason: 'has options that only running it would tell' }
    );
  });
  return found.length > 0 ? found : gaps.slice(0, 1);
}

/** Whether an option that is an object or a list names something. Undefined if that cannot be told. */
export function hasEntry(options: KnownObject, option: string, name: string): boolean | undefined {
  const values = options.members.get(option);
  const entries = wholeObject(values);
  if (!entries) return values ? undefined : false;
  if (!entries.isList) return entries.members.has(name);
  const items = [...entries.members.values()].flat();
  const isKnown = ({ isExact, object }: Possible): boolean => isExact || object?.isWhole === true;
  return (
    items.some((item) => (item.isExact ? item.prefix === name : item.object?.members.has(name))) ||
    (items.every(isKnown) ? false : undefined)
  );
}
