import { basename } from '../../../base/paths';
import { series } from '../../../base/wording';
import type { Fix } from '../../../core/fix';
import type { Related } from '../../../core/location';
import { Lines } from '../../../document/lines';
import { applyEdits, type TextEdit } from '../../../document/text-edit';
import { membersOf, nodeAt } from '../../../document/tree';
import { parseConfig, type Platform, type TauriConfig, type TauriFile } from './config';
import { dataAt } from './data';

/** A file to edit, with the configuration that counts where it applies. */
export interface Decider {
  readonly file: TauriFile;
  readonly data: unknown;
}

export interface ConfigFault {
  /** Absent for a fault of the main file. */
  readonly platform?: Platform;
  /** The file at fault first, and then each that would undo its repair. */
  readonly deciders: readonly [Decider, ...Decider[]];
}

/**
 * The files in which the value at `keys` breaks a condition. A fault that a platform's file overrides is assumed to be
 * intended.
 */
export function configFaults(
  { main, platforms }: TauriConfig,
  keys: readonly string[],
  holds: (data: unknown, platform?: Platform) => boolean,
): ConfigFault[] {
  if (holds(main.data)) {
    return platforms
      .filter(({ name, data }) => holds(main.data, name) && !holds(data, name))
      .map((each) => ({ platform: each.name, deciders: [each] }));
  }
  if (platforms.some(({ name, data }) => holds(data, name))) return [];
  const overriding = platforms.filter(({ file }) => dataAt(file.data, ...keys) !== undefined);
  return [{ deciders: [{ file: main, data: main.data }, ...overriding] }];
}

/** How a message starts. */
export const subjectOf = ({ platform, deciders: [{ file }] }: ConfigFault): string =>
  (platform ? `On ${platform}, ` : '') + basename(file.path);

/** Links the key that is furthest along `keys`. */
export function linkTo({ deciders: [{ file }] }: ConfigFault, keys: readonly string[], message: string): Related[] {
  const { path, document } = file;
  const members = keys.map((key, depth) =>
    membersOf(nodeAt(document.root, ...keys.slice(0, depth))).find((member) => member.key === key),
  );
  return [
    { path, range: new Lines(document.text).range(members.findLast(Boolean)?.keySpan ?? document.head), message },
  ];
}

/** The fix that edits each deciding file, where all still parse afterwards. */
export function editing({ deciders }: ConfigFault, title: string, edit: (decider: Decider) => TextEdit[]): Fix[] {
  const files = deciders.map((each) => ({ path: each.file.path, before: each.file.document.text, edits: edit(each) }));
  const isSound = files.every(
    ({ path, before, edits }) => edits.length > 0 && parseConfig(path, applyEdits(before, edits)),
  );
  return isSound
    ? [
        {
          title: `${title} in ${series(
            files.map(({ path }) => basename(path)),
            'and',
          )}`,
          files,
        },
      ]
    : [];
}
