import { codeReader } from '../../../analysis/code';
import { toCause, type Uncertainty } from '../../../analysis/gaps';
import { findFile } from '../../../analysis/modules/resolution/file-endings';
import { fileTarget } from '../../../analysis/modules/resolution/target';
import { locate, type Place, placeIn, relatedAt, rewriteStrings } from '../../../analysis/modules/script';
import { succeeded } from '../../../analysis/parse/module';
import type { KnownObject } from '../../../analysis/uses';
import { basename, relative } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import { type Related, startOf } from '../../../core/location';
import type { PackageFiles } from '../../../core/package-files';
import type { Fault, Rule } from '../../../core/rule';
import { Site } from '../../../core/site';
import type { Gap } from '../../../core/unchecked';
import { fixesToAddEntry } from '../bundler/edit';
import { absentModules, exposedPath } from '../bundler/exposed';
import { hasEntry, pluginOptions, wholeObject } from '../bundler/options';
import { SDK } from '../code/api';
import { entriesOf, readCode } from '../code/code';
import { LANGUAGE, MANIFEST_NAME } from '../code/language';
import { APP_MODULE, FROM_SHELL, isFederated } from '../shell';

const readReact = codeReader(LANGUAGE, {
  packages: ['react'],
  globals: [],
  hint: /["']react["']/,
  canonical: (path) => (path.length > 1 ? undefined : path),
  purposeOf: () => undefined,
});

/** Where the source first needs each package that it must take from the shell. */
const FIRST_USES: ReadonlyMap<string, (files: PackageFiles, entries: readonly string[]) => Place | undefined> = new Map(
  [
    [
      SDK,
      (files: PackageFiles, entries: readonly string[]): Place | undefined => {
        const { running, modules, uses } = readCode(files, entries);
        const loading = [...(uses.length > 0 ? running : [])].flatMap((script) =>
          (modules.get(script)?.imports ?? []).flatMap((each) =>
            each.specifier === SDK && !each.isErased ? placeIn(script, each) : [],
          ),
        );
        return loading[0];
      },
    ],
    [
      'react',
      (files, entries) =>
        readReact(files, entries).uses.find(
          ({ how, path: [name = ''] }) => how === 'called' && /^use(?:[A-Z]|$)/.test(name),
        ),
    ],
  ],
);

/** The module that `./App` names, where it is sure to have no default export. */
function lackingDefault(options: KnownObject, files: PackageFiles): string | undefined {
  const path = exposedPath(options, APP_MODULE);
  const found = path && findFile(files, files.folder, path.prefix);
  const module = found && fileTarget(files, found).is === 'file' ? succeeded(LANGUAGE.parse(files, found)) : undefined;
  return module && !module.commonJs && !module.exports.has('default') ? found : undefined;
}

/** The manifest's own path for a module, as the bundler needs it spelt. A move in the editor keeps that one right. */
function sourceInManifest(name: string, { manifest: { root } }: Context): { site: Site; path: string } {
  const own = root.at('exposes', name);
  const site = own.isAbsent && name === APP_MODULE ? root.at('entrypoint') : own;
  return { site, path: site.text?.replace(/^(?!\.)/, './') ?? '' };
}

function* absentFiles(options: KnownObject, files: PackageFiles, context: Context): Iterable<Fault> {
  const config = basename(options.script.path);
  for (const { name, path } of absentModules(options, files)) {
    const { prefix: written, literal } = path;
    const own = sourceInManifest(name, context);
    // The manifest has a finding for that file already.
    if (own.path === written) continue;
    yield {
      site: context.manifest.root.at('remoteEntry'),
      message: `${config} exposes ${quote(written)} as ${quote(name)}, and there is no such file, so the build fails. Correct the path.`,
      related: [relatedAt(literal ?? options, 'The configuration')],
      fixes: () =>
        literal && readableFileAt(own.site, context)
          ? [
              {
                title: `Change to ${quote(own.path)} in ${config}`,
                files: [rewriteStrings(literal.script, [literal], own.path)],
              },
            ]
          : [],
    };
  }
}

/** The starter's configuration reads `exposes` from the manifest, where it can be checked. */
function takesSoundExposes({ script }: KnownObject, files: PackageFiles, context: Context): boolean {
  const path = readableFileAt(context.manifest.root.at('exposes', APP_MODULE), context);
  return (
    script.text.includes(MANIFEST_NAME) &&
    path !== undefined &&
    succeeded(LANGUAGE.parse(files, path))?.exports.has('default') === true
  );
}

const gapAt = (doubt: Uncertainty, { manifest }: Context): Gap => ({
  site: manifest.root.at('remoteEntry'),
  topic: 'the build',
  cause: toCause({ advice: 'Write the options out.', ...doubt }),
});

function* faultsOf(all: readonly KnownObject[], files: PackageFiles, context: Context): Iterable<Fault | Gap> {
  const [options] = all;
  if (!options) return;
  const { root } = context.manifest;
  const [site, config] = [root.at('remoteEntry'), basename(options.script.path)];
  const link = (option: string): Related => ({
    ...locate(wholeObject(options.members.get(option)) ?? options),
    message: 'The configuration',
  });
  const lacks = (option: string, name: string): boolean => all.every((each) => hasEntry(each, option, name) === false);
  const computing = (option: string, name: string): Uncertainty | undefined => {
    const each = all.find((candidate) => hasEntry(candidate, option, name) === undefined);
    return each && { ...placeIn(each.script, each), reason: `computes "${option}"` };
  };
  const exposesDoubt = computing('exposes', APP_MODULE);
  const isExposesUnknown = exposesDoubt && !takesSoundExposes(options, files, context);
  if (isExposesUnknown) yield gapAt(exposesDoubt, context);
  if (lacks('exposes', APP_MODULE)) {
    const source = sourceInManifest(APP_MODULE, context).path;
    yield {
      site,
      message: `${config} exposes no "${APP_MODULE}", which is what the shell loads, so the app fails to open. Expose its main component under that name.`,
      related: [link('exposes')],
      fixes: () =>
        /^[\w./-]+$/.test(source)
          ? fixesToAddEntry(`Expose "${APP_MODULE}"`, options, 'exposes', APP_MODULE, `'${source}'`)
          : [],
    };
  }
  yield* absentFiles(options, files, context);
  const [module, ...others] = all.map((each) => lackingDefault(each, files));
  if (module && !others.includes(undefined)) {
    yield {
      site,
      message: `${config} exposes ${quote(relative(files.folder, module))} as "${APP_MODULE}", which has no default export, so the app fails to open. Export its main component as the default.`,
      related: [{ ...startOf(module), message: 'The module' }, link('exposes')],
    };
  }
  for (const [name, firstUse] of FIRST_USES) {
    const doubt = computing('shared', name);
    const use = doubt || lacks('shared', name) ? firstUse(files, entriesOf(context)) : undefined;
    if (use && doubt && !isExposesUnknown) yield gapAt(doubt, context);
    if (!use || doubt) continue;
    yield {
      site,
      message: `The source uses ${name === SDK ? 'the SDK' : 'a hook of React'}, and ${config} does not share "${name}" with the shell, so the app fails to open. Add it to "shared".`,
      related: [link('shared'), { ...locate(use), message: 'Used here' }],
      fixes: () => fixesToAddEntry(`Share "${name}"`, options, 'shared', name, FROM_SHELL),
    };
  }
}

export const federation: Rule = {
  id: 'federation',
  severity: 'warning',
  summary:
    "The bundler's configuration exposes no `./App`, or one without a default export, or a file that is not there. Or it does not share the SDK or React although the source uses the SDK or a hook.",
  why: 'The app builds, and then fails to load. The configuration is the options of a `ModuleFederationPlugin` in an `rspack.config.*` or `webpack.config.*` beside the manifest. It is never run, so options that only running would tell prove nothing.',
  fix: "Adds the entry to the configuration, or gives it the manifest's path.",
  check(context) {
    const { files, manifest } = context;
    const all = isFederated(manifest.root) ? pluginOptions(context) : [];
    const known = all.filter((options) => 'members' in options);
    const doubt = all.find((options) => 'reason' in options);
    if (doubt) return [gapAt(doubt, context)];
    return files ? faultsOf(known, files, context) : [];
  },
};
