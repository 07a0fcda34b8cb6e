import { itemsOf, membersOf, type Node, nodeAt, textOf } from '../../document/tree';

export const HINT = /archbase|remoteEntry|(?:default|min|max)(?:Width|Height)|onDesktopReady|wasmUrl/;

function windowTells(root: Node): boolean {
  const keys = membersOf(nodeAt(root, 'window')).map(({ key }) => key);
  if (keys.includes('defaultWidth') || keys.includes('defaultHeight')) return true;
  // Many desktop toolkits have `minWidth` too, but beside a plain `width`, and without an `entrypoint`.
  const hasLimits = keys.some((key) => /^(?:min|max)(?:Width|Height)$/.test(key));
  return hasLimits && !keys.includes('width') && !keys.includes('height') && nodeAt(root, 'entrypoint') !== undefined;
}

export const tells = (root: Node): number =>
  [
    nodeAt(root, 'remoteEntry'),
    windowTells(root),
    itemsOf(nodeAt(root, 'activationEvents')).some((event) => textOf(event) === 'onDesktopReady'),
    nodeAt(root, 'wasm', 'wasmUrl'),
  ].filter(Boolean).length;
