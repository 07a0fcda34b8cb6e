import type { Format } from '../../core/format';
import { json } from '../../document/json';
import { itemsOf, type Node, nodeAt } from '../../document/tree';
import { adoption } from './adoption';
import { hostCode } from './host-codes';
import { buildPreview } from './preview';
import { notBundled } from './rules/not-bundled';
import { schemeTaken } from './rules/scheme-taken';
import { schemeUnregistered } from './rules/scheme-unregistered';
import { schema } from './schema';
import { starter } from './starter';
import { tauriFiles } from './tauri/config';

/** Asked only of an untitled document, since a saved descriptor is known by its name. */
function countIdentifyingKeys(root: Node): number {
  const actions = nodeAt(root, 'actions');
  const isOurs =
    nodeAt(root, 'scheme') ?? itemsOf(actions).some((action) => nodeAt(action, 'name') && nodeAt(action, 'args'));
  return actions && isOurs && nodeAt(root, 'id') && nodeAt(root, 'version') ? 1 : 0;
}

export const tlfsuite: Format = {
  id: 'tlfsuite',
  title: 'TLF Suite',
  host: 'the launcher',
  enforcer: 'specification',
  about: {
    summary: 'A descriptor of the actions that the TLF Suite launcher may call in a local app',
    sources: 'Descriptor specification 1.0.0 and the `descriptor` crate, in daqi/tauri-local-first at commit 23e8337.',
    differences: [
      'No launcher uses the crate, and the launcher lists descriptors that the specification forbids. So findings cite the specification.',
      'The specification drops only the action with a repeated name or a fault in its `args`. The crate refuses the whole descriptor.',
      "Findings carry the specification's code for the fault as `hostCode`. Pattern and length faults outside `args` have none.",
      "The launcher looks in an app's root for `tlfsuite.json`, then in `Contents/Resources/`, `resources/` and `share/tlfsuite/`. On Linux, Tauri puts resources in `/usr/lib/<product>/`, where it does not look.",
      "It opens `<scheme>://open`, with `?args=` and the URL-encoded `name=value&…` for an action that has arguments. The action's name is not sent. Without a scheme it opens `tlfsuite://open?app=<id>`, which nothing handles yet.",
    ],
    detection:
      'By its file name. An untitled document needs `id`, `version` and `actions`, and a `scheme` or an action with `args`.',
  },
  fileName: 'tlfsuite.json',
  sharesFileName: false,
  syntax: json,
  refusesBom: true,
  hint: /actions/,
  countIdentifyingKeys,
  schema,
  rules: [schemeTaken, notBundled, schemeUnregistered],
  readsFiles: ['**/tauri*.conf.{json,json5}', '**/Tauri*.toml'],
  neededFiles: tauriFiles,
  hostCode,
  shipping: 'A TLF Suite descriptor ships inside its app: run the Tauri build, which bundles it as a resource.',
  starters: [starter],
  adoption,
  buildPreview,
};
