import { titleCase } from '../../base/names';
import type { Format, Starter } from '../../core/format';
import { json } from '../../document/json';
import { itemsOf, type Node, nodeAt } from '../../document/tree';
import { hostCode } from './host-codes';
import { resolve } from './preview';
import { schemeTaken } from './rules/scheme-taken';
import { schema } from './schema';

const starter: Starter = {
  create: (slug) => ({
    manifest: {
      id: slug,
      name: titleCase(slug),
      description: `The ${titleCase(slug)} app`,
      version: '1.0.0',
      actions: [{ name: 'open', title: 'Open' }],
    },
    files: {},
  }),
};

/** Asked only of an untitled document, since a saved descriptor is known by its name. */
function tells(root: Node): number {
  const actions = nodeAt(root, 'actions');
  const isOurs =
    nodeAt(root, 'scheme') ?? itemsOf(actions).some((action) => nodeAt(action, 'name') && nodeAt(action, 'args'));
  return actions && isOurs && nodeAt(root, 'id') && nodeAt(root, 'version') ? 1 : 0;
}

export const tlfsuite: Format = {
  id: 'tlfsuite',
  title: 'TLF Suite',
  host: 'the launcher',
  about: {
    summary: 'A descriptor of the actions that the TLF Suite launcher may call in a local app',
    sources: 'Descriptor specification 1.0.0 and the `descriptor` crate, in daqi/tauri-local-first at commit 23e8337.',
    differences: [
      "The launcher on that repository's main branch is laxer than both. Waybill follows the specification.",
      'The specification has the launcher ignore only the action with a repeated name or a fault in its `args`. The crate refuses the whole descriptor.',
      "Findings carry the launcher's code for the fault as `hostCode`. Pattern and length faults outside `args` have none.",
    ],
    detection:
      'By its file name. An untitled document needs `id`, `version` and `actions`, and a `scheme` or an action with `args`.',
  },
  fileName: 'tlfsuite.json',
  sharesFileName: false,
  syntax: json,
  refusesBom: true,
  hint: /actions/,
  tells,
  schema,
  rules: [schemeTaken],
  hostCode,
  starters: [starter],
  resolve,
};
