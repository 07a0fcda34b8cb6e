import type { PreviewBuilder } from '../../core/preview-builder';
import { type Block, type Item, neutral, plainList } from '../../preview/model';
import { BUNDLED_APPS } from './bundled';
import { appsCalled, dependenciesOf } from './dependencies';

const MAX_DEPTH = 20;

export function dependencyBlocks(builder: PreviewBuilder): Block[] {
  const ownId = builder.root.at('id').written;
  const order: Item[] = [];
  const met = new Set<string>();

  const visit = (id: string, above: readonly (string | undefined)[]): Item => {
    const item = { label: id, literal: true };
    if (above.includes(id)) return { ...item, problem: 'It leads back to itself.', severity: 'warning' };
    const [app] = appsCalled(builder.context, id);
    if (!app && [...BUNDLED_APPS.values()].includes(id)) return { ...item, badge: neutral('comes with the shell') };
    if (!app) return { ...item, badge: { text: 'not in this workspace', tone: 'caution' } };
    const found: Item = {
      ...item,
      source: { path: app.path, range: app.range },
      badge: neutral(app.owner.version ?? 'no version'),
    };
    if (met.has(id) || above.length > MAX_DEPTH) return found;
    met.add(id);
    const children = dependenciesOf(app.owner).map(({ name, path, range }) => ({
      source: { path, range },
      ...visit(name, [...above, id]),
    }));
    order.push(found);
    return { ...found, children };
  };

  const tree = builder.each(builder.root.at('dependencies'), (site) => {
    const item = visit(String(site.key), [ownId]);
    return { ...item, ...builder.item(site, { label: item.label, detail: site.written && `needs ${site.written}` }) };
  });
  const steps =
    order.length > 0
      ? [
          ...order,
          builder.item(builder.root.at('id'), { label: ownId ?? 'This app', literal: true, problem: undefined }),
        ]
      : [];
  return [plainList(tree), { kind: 'list', style: 'steps', caption: 'Load order', items: steps }];
}
