import type { Context } from './context';
import type { FileMeaning } from './meaning';
import { isUnread, type Lookup, openable } from './package-files';
import type { Site } from './site';
import type { Cause } from './unchecked';

/** What stands before a field's value in the path from the package's folder. */
export const prefixOf = ({ folder }: FileMeaning): string => (folder ? `${folder}/` : '');

/** Looks up the file that a path field names. Undefined if the value is no path, or should not be looked up. */
export function fileAt(site: Site, { files }: Context): Lookup | undefined {
  const { file } = site.field.meaning;
  const text = file && site.text;
  if (!files || !file || !text || file.isPath?.(text) === false) return undefined;
  const [top] = file.folder?.split('/') ?? [];
  if (top && files.find(top).found !== 'folder') return undefined;

  const path = prefixOf(file) + text;
  const lookup = files.find(path);
  if (lookup.found === 'file') return lookup;
  const tried = [lookup, ...(file.implied ?? []).map((ending) => files.find(path + ending))];
  return (
    tried.find(({ found }) => found === 'file') ?? (tried.some(({ found }) => found === 'unknown') ? undefined : lookup)
  );
}

/** The path of the file that a field names, where it may be opened. */
export function readableFileAt(site: Site, context: Context): string | undefined {
  const lookup = fileAt(site, context);
  return lookup?.found === 'file' && lookup.readable ? lookup.path : undefined;
}

/** Why the file that a field names is never opened, where it is there. */
export function whyUnopened(site: Site, context: Context): Cause | undefined {
  const path = openable(fileAt(site, context));
  return isUnread(path) ? path : undefined;
}
