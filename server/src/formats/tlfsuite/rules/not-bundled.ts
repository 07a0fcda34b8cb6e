import { dirname, isWithin, relative } from '../../../base/paths';
import { printable, quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { gapIf } from '../../../core/unchecked';
import { appendAt, setAt } from '../../../document/by-path';
import type { TextEdit } from '../../../document/text-edit';
import { isTauriOne, type TauriConfig, tauriConfig } from '../tauri/config';
import { dataAt, isData, listOf } from '../tauri/data';
import { configFaults, type Decider, editing, linkTo, subjectOf } from '../tauri/faults';
import { asMap, ships } from '../tauri/resources';

function bundling({ file, data }: Decider, keys: readonly string[], source: string, wanted: string): TextEdit[] {
  const { document } = file;
  const resources = dataAt(data, ...keys);
  if (isData(resources)) return setAt(document, document.root, [...keys, source], wanted);
  if (source === wanted) return appendAt(document, document.root, keys, source);
  // With a list, Tauri would put the file under `_up_`. So the fix writes a map.
  const map = asMap(listOf(resources));
  return map ? setAt(document, document.root, keys, { ...map, [source]: wanted }) : [];
}

function unbundled(site: Site, path: string, outcome: string, config: TauriConfig, context: Context): Fault[] {
  const folder = dirname(config.main.path);
  const bundle = isTauriOne(config) ? ['tauri', 'bundle'] : ['bundle'];
  const keys = [...bundle, 'resources'];
  const wanted = relative(dirname(context.manifest.path), path);
  return configFaults(config, keys, (data, platform) =>
    ships(dataAt(data, ...bundle), platform, folder, path, wanted),
  ).map((fault) => ({
    site,
    message: `${subjectOf(fault)} does not ship ${quote(wanted)} under that name at the top of its resources, so ${outcome}. Add it to "bundle.resources".`,
    related: linkTo(fault, keys, 'What is bundled'),
    fixes: () =>
      editing(fault, `Bundle ${printable(wanted)}`, (decider) =>
        bundling(decider, keys, relative(folder, path), wanted),
      ),
  }));
}

export const notBundled: Rule = {
  id: 'not-bundled',
  severity: 'warning',
  summary:
    "The app's Tauri configuration does not put the descriptor, or its icon, at the top of its resources under its own name.",
  why: "The launcher cannot find it in the built app. The configuration is `tauri.conf.json`, `tauri.conf.json5` or `Tauri.toml`, beside the descriptor or in `src-tauri/`, with each platform's file merged over it.",
  fix: 'Adds it to `bundle.resources`, in the file that decides.',
  check(context) {
    const { root, path } = context.manifest;
    const config = tauriConfig(context);
    if (!config || !('main' in config)) return gapIf(config, root, 'the bundle');
    const icon = readableFileAt(root.at('icon'), context);
    return [
      ...unbundled(root, path, 'the launcher cannot find it in the built app', config, context),
      ...(icon && isWithin(dirname(path), icon)
        ? unbundled(root.at('icon'), icon, 'the path leads nowhere in the built app', config, context)
        : []),
    ];
  },
};
