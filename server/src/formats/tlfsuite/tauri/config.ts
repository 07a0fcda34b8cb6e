// Finds and reads the Tauri configuration of a descriptor's app, as the Tauri CLI does.
import { parse as parseToml } from 'smol-toml';
import { fileTarget } from '../../../analysis/modules/resolution/target';
import { child } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { NeededFile } from '../../../core/format';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import { type Cause, fileCause } from '../../../core/unchecked';
import type { Document } from '../../../document/document';
import { json } from '../../../document/json';
import { toml } from '../../../document/toml';
import { query, sameData } from '../../../engine/query';
import { parseJson5 } from '../../../libraries/json5.lazy';
import { type Data, isData, merged } from './data';

const MAX_BYTES = MIB;
const PLATFORMS = ['linux', 'windows', 'macos'] as const;

export type Platform = (typeof PLATFORMS)[number];

export interface TauriFile {
  readonly path: string;
  readonly document: Document;
  readonly data: Data;
}

export interface TauriConfig {
  readonly main: TauriFile;
  /** Each platform's own file, with the result of merging it over the main one. */
  readonly platforms: readonly { readonly name: Platform; readonly file: TauriFile; readonly data: unknown }[];
}

const namesFor = (part: string): string[] => [`tauri${part}.conf.json`, `tauri${part}.conf.json5`, `Tauri${part}.toml`];

/** The main file's, and then for each platform its own or nothing. */
const pathsIn = query(
  (files: PackageFiles): (string | undefined)[] => {
    const first = (folder: string, part: string): string | undefined =>
      namesFor(part)
        .map((name) => child(folder, name))
        .find((path) => files.kindAt(path) === 'file');
    const folder = [files.folder, child(files.folder, 'src-tauri')].find((each) => first(each, ''));
    return folder === undefined ? [] : ['', ...PLATFORMS.map((name) => `.${name}`)].map((part) => first(folder, part));
  },
  { equals: sameData },
);

/** The Tauri CLI falls back on JSON5 whatever the file's ending, so a comment does no harm. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJson5(text);
  }
}

/** Undefined for a text that does not parse. */
export function parseConfig(path: string, text: string): Data | undefined {
  try {
    const data = path.endsWith('.toml') ? parseToml(text) : parseJson(text);
    return isData(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function readFile(files: PackageFiles, path: string): TauriFile | undefined {
  const text = fileTarget(files, path).is === 'file' ? ifRead(files.text(path, MAX_BYTES)) : undefined;
  const document = text === undefined ? undefined : (path.endsWith('.toml') ? toml : json).parse(text);
  const data = document && !document.tooDeep ? parseConfig(path, document.text) : undefined;
  return document && data && { path, document, data };
}

/** Gives the configuration, or the path of its first file that cannot be read. */
const configIn = query((files: PackageFiles): TauriConfig | string | undefined => {
  const paths = pathsIn(files);
  const all = paths.map((path) => (path === undefined ? undefined : readFile(files, path)));
  const [main, ...others] = all;
  const unread = paths.find((path, index) => path !== undefined && !all[index]);
  if (!main || unread) return unread;
  const platforms = PLATFORMS.flatMap((name, index) => {
    const file = others[index];
    return file ? { name, file, data: merged(main.data, file.data) } : [];
  });
  return { main, platforms };
});

/** Undefined if there is none. */
export function tauriConfig({ files, manifest }: Context): TauriConfig | Cause | undefined {
  const config = files && manifest.root.isSound ? configIn(files) : undefined;
  return typeof config === 'string' ? fileCause(config, 'does not parse, or cannot be read') : config;
}

export function mainTauriData(files: PackageFiles): Data | undefined {
  const config = configIn(files);
  return typeof config === 'object' ? config.main.data : undefined;
}

export const tauriFiles = ({ files, manifest }: Context): NeededFile[] =>
  (files ? pathsIn(files) : []).map((path) => ({ site: manifest.root, path }));

/** Tauri 1 has all under a `tauri` key, and no configuration of deep links. */
export const isTauriOne = ({ main }: TauriConfig): boolean => isData(main.data.tauri);
