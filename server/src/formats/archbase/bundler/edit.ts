import { isJson } from '../../../analysis/modules/language';
import type { KnownObject } from '../../../analysis/uses';
import { basename } from '../../../base/paths';
import type { FileChange, Fix } from '../../../core/fix';
import { insertAt } from '../../../document/text-edit';
import { wholeObject } from './options';

/** Writes a new first member or item into an object or a list, in the layout of the one after it. */
function prepending({ script, start, end }: KnownObject, source: string): FileChange[] {
  const { path, text } = script;
  if (!/[[{]/.test(text.charAt(start)) || isJson(path)) return [];
  const space = /^\s*/.exec(text.slice(start + 1, end))?.[0] ?? '';
  const isEmpty = start + space.length + 2 === end;
  const quoted = text.includes("'") ? source : source.replaceAll("'", '"');
  const edit = isEmpty ? insertAt(start + 1, quoted) : insertAt(start + 1 + space.length, `${quoted},${space || ' '}`);
  return [{ path, before: text, edits: [edit] }];
}

/** The fix that adds an entry to an option of the plugin. */
export function fixesToAddEntry(
  title: string,
  options: KnownObject,
  option: string,
  name: string,
  value: string,
): Fix[] {
  const entries = wholeObject(options.members.get(option));
  const member = `'${name}': ${value}`;
  const files = entries
    ? prepending(entries, entries.isList ? `{ ${member} }` : member)
    : prepending(options, `${option}: { ${member} }`);
  return files.map((file) => ({ title: `${title} in ${basename(file.path)}`, files: [file] }));
}
