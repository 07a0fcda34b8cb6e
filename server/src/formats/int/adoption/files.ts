import { basename, child } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import { isUnread, openable, type PackageFiles, type Unread, unread } from '../../../core/package-files';

/** The files of a folder whose names fit, as paths from the package's folder. */
export const filesAt = (files: PackageFiles, folder: string, pattern = /^[^.]/): string[] =>
  (files.namesIn(child(files.folder, folder)) ?? [])
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`)
    .filter((path) => files.find(path).found === 'file')
    .sort();

export const programsIn = (files: PackageFiles): string[] => filesAt(files, 'payload/bin').map(basename);

export const textAt = (files: PackageFiles, name: string): string | Unread => {
  const path = openable(files.find(name)) ?? unread(child(files.folder, name), 'is not a file');
  return isUnread(path) ? path : files.text(path, MIB);
};
