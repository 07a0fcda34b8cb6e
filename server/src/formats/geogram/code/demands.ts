// Which functions the manifest expects of which scripts.
import type { Site } from '../../../core/site';
import { ENTRY_FUNCTIONS } from '../host';

export interface Demand {
  /** The field that names the script. */
  readonly script: Site;
  /** The field that names the function, for a hook. An entry point's function is fixed. */
  readonly named: Site | undefined;
  readonly name: string | undefined;
}

export const hooksOf = (root: Site): Site[] =>
  root.at('extends').items.flatMap((extension) => extension.at('hooks').items);

const entryDemands = (owner: Site): Demand[] =>
  owner
    .at('entry_points')
    .items.map((script) => ({ script, named: undefined, name: ENTRY_FUNCTIONS.get(String(script.key)) }));

/** In the order of the text. */
export function demandsOf(root: Site): Demand[] {
  return [
    ...entryDemands(root),
    ...hooksOf(root).map((hook) => ({
      script: hook.at('entry_point'),
      named: hook.at('function'),
      name: hook.at('function').text,
    })),
    ...root.at('platform_overrides').items.flatMap(entryDemands),
  ].sort((a, b) => (a.script.node?.start ?? 0) - (b.script.node?.start ?? 0));
}
