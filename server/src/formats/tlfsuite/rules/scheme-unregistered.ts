import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { appendAt, setAt } from '../../../document/by-path';
import type { TextEdit } from '../../../document/text-edit';
import { itemsOf, nodeAt } from '../../../document/tree';
import { isTauriOne, tauriConfig } from '../tauri/config';
import { dataAt, listOf } from '../tauri/data';
import { configFaults, type Decider, editing, linkTo, subjectOf } from '../tauri/faults';

const DESKTOP = ['plugins', 'deep-link', 'desktop'];

/** `desktop` is one object, or a list of them. */
export const schemesIn = (data: unknown): string[] =>
  [dataAt(data, ...DESKTOP)]
    .flat()
    .flatMap((entry) => listOf(dataAt(entry, 'schemes')))
    .filter((scheme) => typeof scheme === 'string');

function registering({ file: { document }, data }: Decider, scheme: string): TextEdit[] {
  const { root } = document;
  const desktop = nodeAt(root, ...DESKTOP);
  const [first] = itemsOf(desktop);
  if (first) return appendAt(document, first, ['schemes'], scheme);
  if (desktop?.type === 'array') return appendAt(document, root, DESKTOP, { schemes: [scheme] });
  const keys = [...DESKTOP, 'schemes'];
  // A new list in a platform's file replaces the main one, so it takes that one's schemes along.
  return nodeAt(root, ...keys)?.type === 'array'
    ? appendAt(document, root, keys, scheme)
    : setAt(document, root, keys, [...schemesIn(data), scheme]);
}

export const schemeUnregistered: Rule = {
  id: 'scheme-unregistered',
  severity: 'warning',
  summary: "`plugins.deep-link.desktop.schemes` in the app's Tauri configuration lacks the descriptor's `scheme`.",
  why: 'The system does not know that the app handles the scheme, so no link reaches it.',
  fix: 'Adds it in the file that decides, or takes the scheme that is there.',
  *check(context) {
    const site = context.manifest.root.at('scheme');
    const scheme = site.text;
    const config = scheme === undefined ? undefined : tauriConfig(context);
    if (!config || !('main' in config)) return yield* gapIf(config, site, 'the scheme');
    if (!scheme || isTauriOne(config)) return;
    for (const fault of configFaults(config, DESKTOP, (data) =>
      schemesIn(data).some((each) => each.toLowerCase() === scheme),
    )) {
      const registered = [...new Set(schemesIn(fault.deciders[0].data))];
      yield {
        site,
        message: `${subjectOf(fault)} does not register ${quote(scheme)} for deep links, so no link reaches the app. Add it there${registered.length > 0 ? ', or use the scheme that is there' : ''}.`,
        related: linkTo(fault, [...DESKTOP, 'schemes'], 'The registered schemes'),
        fixes: () => [
          ...editing(fault, `Register ${quote(scheme)}`, (decider) => registering(decider, scheme)),
          ...registered.slice(0, 3).map((each) => changeTo(site, each)),
        ],
      };
    }
  },
};
