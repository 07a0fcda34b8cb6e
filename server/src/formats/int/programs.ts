// The programs that a package starts.
import { firstOfEach } from '../../base/collections';
import type { Context } from '../../core/context';
import type { Related } from '../../core/location';
import { ifRead, isUnread, openable } from '../../core/package-files';
import { Site } from '../../core/site';
import { underInstallPath } from './installed-files';
import { type ProgramKind, programKindOf } from './program-kind';
import { FILLED, linkTo, unitOf, wordsIn } from './unit';

interface Start {
  /** The field that leads to it. */
  readonly site: Site;
  /** From the package's folder. */
  readonly name: string;
  /** The unit's line that runs it. */
  readonly related?: readonly Related[];
}

export interface Program extends Start {
  readonly path: string;
  readonly kind: ProgramKind;
}

function startsInManifest(root: Site): Start[] {
  const [entry, command] = [root.at('entry'), root.at('launch_command')];
  const inBin = ({ text }: Site): string | undefined =>
    text && !text.startsWith('/') ? `payload/bin/${text}` : undefined;
  return [entry, command].flatMap((site) => {
    const name = inBin(site) ?? underInstallPath(site)?.path;
    return name ? { site, name } : [];
  });
}

function startsInUnit(context: Context): Start[] {
  const { root } = context.manifest;
  const [unit, installPath = FILLED] = [ifRead(unitOf(context)), root.at('install_path').text?.replace(/\/+$/, '')];
  return (unit ? wordsIn(unit) : []).flatMap((word) => {
    const whole = word.source.replaceAll(/["']/g, '').replace(FILLED, () => installPath);
    if (!unit || !word.isProgram || !whole.startsWith(`${installPath}/`)) return [];
    const name = `payload${whole.slice(installPath.length)}`;
    return { site: root.at('service'), name, related: [linkTo(unit, word, 'Run here')] };
  });
}

export const programPaths = (root: Site): string[] => startsInManifest(root).map(({ name }) => name);

/** Each that is there, once, with the first field that leads to it. */
export function programsOf(context: Context): Program[] {
  const { manifest, files } = context;
  if (files?.find('payload').found !== 'folder') return [];
  const starts = firstOfEach([...startsInManifest(manifest.root), ...startsInUnit(context)], ({ name }) => name);
  return starts.flatMap((start): Program | [] => {
    const path = openable(files.find(start.name));
    if (isUnread(path)) return { ...start, path: path.path, kind: { is: 'unknown', cause: path } };
    return path === undefined ? [] : { ...start, path, kind: programKindOf(files, path) };
  });
}
