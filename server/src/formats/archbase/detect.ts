import { isSpellingOf } from '../../base/nearest';
import { itemsOf, membersOf, type Node, nodeAt, textOf } from '../../document/tree';

export const HINT = /archbase|remoteEntry|entrypoint\b|(?:default|min|max)(?:Width|Height)|onDesktopReady|wasmUrl/;

function hasWindowSize(root: Node): boolean {
  const keys = membersOf(nodeAt(root, 'window')).map(({ key }) => key);
  if (keys.includes('defaultWidth') || keys.includes('defaultHeight')) return true;
  // Many desktop toolkits have `minWidth` too, but beside a plain `width`.
  const hasLimits = keys.some((key) => /^(?:min|max)(?:Width|Height)$/.test(key));
  return hasLimits && !keys.includes('width') && !keys.includes('height');
}

export function countIdentifyingKeys(root: Node): number {
  const howMany = (signs: readonly unknown[]): number => signs.filter(Boolean).length;
  const decisive = howMany([
    itemsOf(nodeAt(root, 'activationEvents')).some((event) => textOf(event) === 'onDesktopReady'),
    nodeAt(root, 'wasm', 'wasmUrl'),
    // VS Code's commands have `command` in place of `id`.
    nodeAt(root, 'entrypoint') && itemsOf(nodeAt(root, 'contributes', 'commands')).some((each) => nodeAt(each, 'id')),
  ]);
  const hasRemoteEntry = membersOf(root).some(({ key }) => isSpellingOf(key, 'remoteEntry'));
  // Other ecosystems have each of these, so one alone proves nothing.
  const likely = howMany([hasRemoteEntry, hasWindowSize(root)]);
  const isBorneOut = likely > 1 || ['entrypoint', 'contributes', 'activationEvents'].some((key) => nodeAt(root, key));
  return decisive + (isBorneOut ? likely : 0);
}
