import { dirname, globAfterMove, isWithin, relative } from '../base/paths';
import { json } from '../document/json';
import type { TextEdit } from '../document/text-edit';
import { nodeAt } from '../document/tree';
import type { Move } from './moves';

/** Keeps each flavour that a config file chooses with the files that it was chosen for. */
export function flavourEditsForMoves(configPath: string, text: string, moves: readonly Move[]): TextEdit[] {
  const folder = dirname(configPath);
  const document = json.parse(text);
  const flavours = document.root && nodeAt(document.root, 'flavours');
  if (flavours?.type !== 'object' || document.hasConflicts) return [];
  const inside = moves.filter(({ from, to }) => isWithin(folder, from) && isWithin(folder, to));
  return flavours.members.flatMap((member) => {
    const key = inside.reduce(
      (glob, { from, to }) => globAfterMove(glob, relative(folder, from), relative(folder, to)),
      member.key,
    );
    const isTaken = flavours.members.some((each) => each.key === key);
    return isTaken ? [] : document.write({ op: 'rename', member, key });
  });
}
