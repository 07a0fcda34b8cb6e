import { quote } from '../../base/wording';
import type { OpenedArchive } from '../../core/archive';
import type { Context } from '../../core/context';

// What the installer's unpacker makes of an archive's entries.

export function memberFaults({ members }: OpenedArchive, { manifest }: Context): string[] {
  const isByRoot = manifest.root.at('install_scope').text === 'system';
  const isFilled = (folder: string): boolean =>
    members.some(({ name }) => name !== folder && name.startsWith(folder.replace(/\/?$/, '/')));
  const dotted = members.find(({ name }) => /^\.\/?$|^\.\/manifest\.json$/.test(name));
  const locked = isByRoot
    ? undefined
    : members.find(({ name, type, mode }) => type === 'folder' && (mode & 0o200) === 0 && isFilled(name));
  return [
    ...(dotted
      ? [
          `The installer refuses the entry ${quote(dotted.name)}, which "tar -C FOLDER ." writes. Name the files to tar, or pack with Waybill.`,
        ]
      : []),
    ...(locked
      ? [
          `The owner may not write to ${quote(locked.name)}, so without root the installer cannot fill it. Run chmod u+w on it, and pack again.`,
        ]
      : []),
    ...members.flatMap(({ name, type }) =>
      type === 'link'
        ? `${quote(name)} is a link, of which the installer makes an empty file. Pack it with Waybill, which stores a copy.`
        : [],
    ),
  ];
}
