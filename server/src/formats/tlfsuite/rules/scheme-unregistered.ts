import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { appendAt } from '../../../document/by-path';
import type { TextEdit } from '../../../document/text-edit';
import { itemsOf, type Node, nodeAt, textOf } from '../../../document/tree';
import { editing, isTauriOne, linkTo, type TauriFile, tauriFiles } from '../tauri';

const DESKTOP = ['plugins', 'deep-link', 'desktop'];

/** `desktop` is one object, or a list of them. */
function entriesOf({ root }: TauriFile): readonly Node[] {
  const desktop = nodeAt(root, ...DESKTOP);
  return desktop?.type === 'object' ? [desktop] : itemsOf(desktop);
}

const schemesOf = (file: TauriFile): string[] =>
  entriesOf(file).flatMap((entry) => itemsOf(nodeAt(entry, 'schemes')).flatMap((item) => textOf(item) ?? []));

function registering(file: TauriFile, scheme: string): TextEdit[] {
  const { document, root } = file;
  const [first] = entriesOf(file);
  if (first) return appendAt(document, first, ['schemes'], scheme);
  const isList = nodeAt(root, ...DESKTOP)?.type === 'array';
  return isList
    ? appendAt(document, root, DESKTOP, { schemes: [scheme] })
    : appendAt(document, root, [...DESKTOP, 'schemes'], scheme);
}

export const schemeUnregistered: Rule = {
  id: 'scheme-unregistered',
  severity: 'warning',
  summary: '`plugins.deep-link.desktop.schemes` in the `tauri.conf.json` beside the descriptor lacks its `scheme`.',
  why: 'The system does not know that the app handles the scheme, so no link reaches it.',
  fix: 'Adds it there, or takes the scheme that is there.',
  *check(context) {
    const site = context.manifest.root.at('scheme');
    const scheme = site.text;
    const files = scheme === undefined ? undefined : tauriFiles(context);
    const registered = files?.flatMap(schemesOf) ?? [];
    if (!scheme || !files || isTauriOne(files[0]) || registered.some((each) => each.toLowerCase() === scheme)) return;
    const [main] = files;
    yield {
      site,
      message: `tauri.conf.json does not register ${quote(scheme)} for deep links, so no link reaches the app. Add it there${registered.length > 0 ? ', or use the scheme that is there' : ''}.`,
      related: linkTo(main, [...DESKTOP, 'schemes'], 'The registered schemes'),
      fixes: () => [
        ...editing(main, `Register ${quote(scheme)}`, registering(main, scheme)),
        ...[...new Set(registered)].slice(0, 3).map((each) => changeTo(site, each)),
      ],
    };
  },
};
