import { basename, dirname, isAbsolute, isWithin, relative, resolve } from '../base/paths';
import type { Context, Summary } from '../core/context';
import { put } from '../core/edits';
import { accepts } from '../core/field';
import { fileAt, prefixOf } from '../core/files';
import type { FileMeaning } from '../core/meaning';
import { Site } from '../core/site';
import type { TextEdit } from '../document/text-edit';

// Keeps a manifest's paths true when files or folders move.

export interface Move {
  readonly from: string;
  readonly to: string;
}

function moved(path: string, moves: readonly Move[]): string {
  const move = moves.find(({ from }) => isWithin(from, path));
  return move ? resolve(move.to, relative(move.from, path)) : path;
}

/** Whether a move can concern a manifest, by its summary alone. */
export const mayConcern = ({ path, reachesOut }: Summary, moves: readonly Move[]): boolean =>
  reachesOut || moves.some(({ from }) => isWithin(dirname(path), from));

/** Spells the new path in the style of the old one: from the root, with `./`, or without its ending. */
function respelt(text: string, file: FileMeaning, start: string, before: string, after: string): string {
  const implied = file.implied?.find(
    (ending) => !text.endsWith(ending) && before.endsWith(`/${basename(text)}${ending}`),
  );
  const target = implied && after.endsWith(implied) ? after.slice(0, -implied.length) : after;
  if (isAbsolute(text)) return target;
  const path = relative(start, target);
  return !path.startsWith('../') && (text.startsWith('./') || (file.dotted && text.startsWith('../')))
    ? `./${path}`
    : path;
}

function pathAfter(site: Site, context: Context, moves: readonly Move[]): string | undefined {
  const { manifest } = context;
  const { file } = site.field.meaning;
  const lookup = file && fileAt(site, context);
  if (!file || lookup?.found !== 'file') return undefined;
  const folderOf = (path: string): string => resolve(dirname(path), prefixOf(file));
  const [start, target] = [folderOf(moved(manifest.path, moves)), moved(lookup.path, moves)];
  if (relative(start, target) === relative(folderOf(manifest.path), lookup.path)) return undefined;
  const text = respelt(site.text ?? '', file, start, lookup.path, target);
  return file.isPath?.(text) !== false && !(file.folder && text.startsWith('../')) ? text : undefined;
}

function installedFileAfter(site: Site, { manifest, files }: Context, moves: readonly Move[]): string | undefined {
  const installed = site.field.meaning.installedFile?.(site);
  const lookup = installed && files?.find(installed.path);
  if (!installed || lookup?.found !== 'file') return undefined;
  const after = relative(dirname(moved(manifest.path, moves)), moved(lookup.path, moves));
  return after === relative(dirname(manifest.path), lookup.path) ? undefined : installed.spell(after);
}

/** A path that its field could not hold after the move is left, and becomes a finding. */
export function editsForMoves(context: Context, moves: readonly Move[]): TextEdit[] {
  const { manifest } = context;
  const edits = manifest.sites.flatMap((site) => {
    const text = pathAfter(site, context, moves) ?? installedFileAfter(site, context, moves);
    return text !== undefined && text !== site.text && accepts(site.field, text) ? put(site, text) : [];
  });
  return manifest.document.hasConflicts ? [] : manifest.write(edits);
}
