import { itemsOf, type Node, nodeAt, textOf } from '../../document/tree';
import { ENTRY_FUNCTIONS } from './host';

export const HINT = /folder_name|entry_points|geogram|hooks|npub/;

/** One of these keys alone does not identify the format: it takes a second, or a `kind` of ours. */
export function countIdentifyingKeys(root: Node): number {
  const found = [
    nodeAt(root, 'folder_name'),
    [...ENTRY_FUNCTIONS.keys()].some((key) => nodeAt(root, 'entry_points', key)),
    nodeAt(root, 'min_geogram_version'),
    itemsOf(nodeAt(root, 'extends')).some((extension) => nodeAt(extension, 'hooks')),
    nodeAt(root, 'author', 'npub'),
  ].filter(Boolean).length;
  const hasKind = ['app', 'extension'].includes(textOf(nodeAt(root, 'kind')) ?? '');
  return found > 1 || hasKind ? found : 0;
}
