import { findFile } from '../../analysis/modules/resolution/file-endings';
import { basename, relative } from '../../base/paths';
import type { Adopted, Adoption, AdoptionStep } from '../../core/adoption';
import type { Context } from '../../core/context';
import { exposedPath } from './bundler/exposed';
import { configFiles, pluginOptions, wholeObject } from './bundler/options';
import { sourceOf } from './code/code';
import { undeclaredInCode } from './code/names';
import { declarationOf } from './code/undeclared';
import { APP_MODULE } from './shell';
import { command, setting } from './symbols';

const USUAL_ENTRIES = ['./src/App.tsx', './src/App.jsx', './src/App.ts', './src/App.js'];

/** The bundler's options say what is exposed. Without them, a usual name does. */
const takeEntry: AdoptionStep = function* (context, files) {
  const options = pluginOptions(context).find((each) => 'members' in each);
  const source = options ? basename(options.script.path) : 'the folder';
  const fileOf = (name: string): string | undefined => {
    const written = options && exposedPath(options, name)?.prefix;
    const path = written && findFile(files, files.folder, written);
    return path && `./${relative(files.folder, path)}`;
  };
  const entry = fileOf(APP_MODULE) ?? USUAL_ENTRIES.find((path) => files.find(path).found === 'file');
  if (configFiles(context).length > 0) yield { replaces: /^rspack\.config\.|^src\/App\.css$/ };
  const [name] = options?.members.get('name') ?? [];
  if (name?.isExact) yield { path: ['name'], value: name.prefix, source };
  if (!entry) return;
  yield { replaces: /^src\/App\.tsx$/ };
  yield { path: ['entrypoint'], value: entry, source };
  yield { path: ['exposes', APP_MODULE], value: entry, source };
  for (const key of wholeObject(options?.members.get('exposes'))?.members.keys() ?? []) {
    const value = fileOf(key);
    if (value) yield { path: ['exposes', key], value, source };
  }
  // These were for the starter's own source.
  yield { path: ['permissions'] };
  yield { path: ['contributes'] };
};

/** The commands that the source handles, and the settings that it reads and that no other app declares. */
function* takeContributions(context: Context): Iterable<Adopted> {
  const source = sourceOf(context);
  if (!source) return;
  const commands = [...source.handlers.byName.keys()].flatMap((id) => declarationOf(command, id, context) ?? []);
  const settings = [...new Set(undeclaredInCode(setting, context).map(({ value }) => value))].flatMap(
    (key) => declarationOf(setting, key, context, source.settings.byName.get(key)) ?? [],
  );
  if (commands.length > 0) yield { path: ['contributes', 'commands'], value: commands, source: 'the code' };
  if (settings.length > 0) yield { path: ['contributes', 'settings'], value: settings, source: 'the code' };
}

export const adoption: Adoption = {
  identity: ['id'],
  fromName: [['name'], ['displayName']],
  facts: {
    version: ['version'],
    description: ['description'],
    author: ['author', 'name'],
    license: ['license'],
    homepage: ['homepage'],
    repository: (address) => ({ path: ['repository'], value: { type: 'git', url: address } }),
  },
  steps: [takeEntry],
  fromCode: takeContributions,
};
