import { findFile } from '../../analysis/modules/resolution/file-endings';
import { jsonAt } from '../../analysis/modules/resolution/project-files';
import type { KnownObject, Possible } from '../../analysis/uses';
import { basename, child, relative } from '../../base/paths';
import { type Adopted, type Adoption, type AdoptionStep, firstFileWith } from '../../core/adoption';
import type { Context } from '../../core/context';
import { meets } from '../../core/meaning';
import { nodeAt, textOf } from '../../document/tree';
import { isVersionRange } from '../../rules/version-range';
import { exposedPath } from './bundler/exposed';
import { configFiles, pluginOptions, wholeObject } from './bundler/options';
import { SDK } from './code/api';
import { sourceOf } from './code/code';
import { undeclaredInCode } from './code/names';
import { declarationOf } from './code/undeclared';
import { APP_MODULE } from './shell';
import { command, setting } from './symbols';

const USUAL_ENTRIES = ['./src/App.tsx', './src/App.jsx', './src/App.ts', './src/App.js'];

const optionsIn = (context: Context): KnownObject | undefined =>
  pluginOptions(context).find((each) => 'members' in each);

/** The bundler's options say what is exposed. Without them, a usual name does. */
const takeEntry: AdoptionStep = function* (context, files) {
  const options = optionsIn(context);
  const source = options ? basename(options.script.path) : 'the folder';
  const fileOf = (name: string): string | undefined => {
    const written = options && exposedPath(options, name)?.prefix;
    const path = written && findFile(files, files.folder, written);
    return path && `./${relative(files.folder, path)}`;
  };
  const entry = fileOf(APP_MODULE) ?? USUAL_ENTRIES.find((path) => files.find(path).found === 'file');
  const [name] = options?.members.get('name') ?? [];
  if (name?.isExact) yield { path: ['name'], value: name.prefix, source };
  if (!entry) return;
  yield { replaces: /^src\/App\.(?:tsx|css)$/ };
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

/** A project that has its own build needs none of the starter's, nor the page about it. */
const keepBuild: AdoptionStep = function* (context, files) {
  if (configFiles(context).length > 0) {
    yield {
      replaces: /^(?:rspack\.config\.mjs|BUILDING\.md|\.gitignore)$/,
      nextStep: "To get it into the shell, import the manifest in the shell's packages/core/src/knownManifests.ts.",
    };
  }
  // The starter's declarations would hide those of the real package.
  const project = jsonAt(files, child(files.folder, 'package.json'));
  if (['dependencies', 'devDependencies', 'peerDependencies'].some((key) => nodeAt(project, key, SDK))) {
    yield { replaces: /^src\/shell\.d\.ts$/ };
  }
};

// The analysis works out no numbers. This also finds the fallback in `port: process.env.PORT ?? 3100`.
const PORT = /\bport\s*:[^,}\n]{0,80}?\b(\d{2,5})\b/;

const takePort: AdoptionStep = function* (context) {
  const script = optionsIn(context)?.script;
  const server = script?.text.replace(/(?:^|\s)\/\/.*/g, '').split(/\bdevServer\b/)[1];
  const port = PORT.exec(server ?? '')?.[1];
  if (script && port) {
    yield { path: ['remoteEntry'], value: `http://localhost:${port}/mf-manifest.json`, source: basename(script.path) };
  }
};

const exactText = (values: readonly Possible[] | undefined): string | undefined =>
  values?.length === 1 && values[0]?.isExact ? values[0].prefix : undefined;

/** Each shared package gets the range that the bundler demands, or else the one that package.json has. */
const takeShared: AdoptionStep = function* (context, files) {
  const options = optionsIn(context);
  const shared = wholeObject(options?.members.get('shared'));
  if (!options || !shared) return;
  const project = jsonAt(files, child(files.folder, 'package.json'));
  const ranges = [...shared.members].flatMap(([key, values]) => {
    const name = shared.isList ? exactText(values) : key;
    if (name === undefined) return [];
    const demanded = exactText(wholeObject(values)?.members.get('requiredVersion') ?? (shared.isList ? [] : values));
    const candidates = [demanded, textOf(nodeAt(project, 'dependencies', name))];
    return [[name, candidates.find((range) => range && meets(isVersionRange, range)) ?? '*'] as const];
  });
  if (ranges.length > 0) {
    yield { path: ['shared'], value: Object.fromEntries(ranges), source: basename(options.script.path) };
  }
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
  signIn: (files) =>
    firstFileWith(/@archbase\/workspace-/, files, ['package.json', ...USUAL_ENTRIES])?.replace('./', ''),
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
  steps: [keepBuild, takeEntry, takePort, takeShared],
  fromCode: takeContributions,
};
