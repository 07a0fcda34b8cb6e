import { groupBy } from '../../base/collections';
import { titleCase } from '../../base/names';
import type { PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { type Block, type Item, plainList, type Region } from '../../preview/model';
import { slotsOf } from './host';

const POSITIONS: Partial<Record<string, Region['position']>> = { header: 'top', footer: 'bottom', sidebar: 'side' };
const LISTED = { settings: 'Settings panels', action: 'Actions', data_type: 'Data types' };
const CONTEXTS: Partial<Record<string, string>> = {
  global: 'in the main menu',
  item: 'on one item',
  selection: 'on a selection',
};

/** Finds each hook's label in a translation: by the hook's id, else by its position. */
function translator(extension: Site, translation: Site | undefined): (hook: Site) => string | undefined {
  const entries = translation?.at('extends').items ?? [];
  const byId = new Map(entries.flatMap((entry) => entry.at('hooks').items).map((hook) => [hook.at('id').text, hook]));
  const own =
    entries.find((entry) => entry.at('app').text === extension.at('app').text) ??
    translation?.at('extends', extension.key ?? 0);
  return (hook) => {
    const positional = own?.at('hooks', hook.key ?? 0);
    const match = byId.get(hook.at('id').text ?? '') ?? (positional?.at('id').isAbsent ? positional : undefined);
    return match?.at('label').text;
  };
}

/** The tabs in the order shown. The app's own stand together, since their ids are not known. */
function orderTabs(tabs: readonly Site[], toItem: (hook: Site) => Item): Item[] {
  const byPosition = groupBy(tabs, (tab) => tab.at('position').text ?? 'end');
  const ownIds = new Set(tabs.map((tab) => `after:${tab.at('id').text ?? ''}`));
  const afterCore = [...byPosition]
    .filter(([position]) => position.startsWith('after:') && !ownIds.has(position))
    .flatMap(([, each]) => each);
  const placed = new Set<Site>();
  const withFollowers = (first: readonly Site[]): Item[] => {
    const items: Item[] = [];
    for (let pending = first.toReversed(), tab; (tab = pending.pop());) {
      if (placed.has(tab)) continue;
      placed.add(tab);
      items.push(toItem(tab));
      for (const follower of (byPosition.get(`after:${tab.at('id').text ?? ''}`) ?? []).toReversed()) {
        pending.push(follower);
      }
    }
    return items;
  };
  return [
    ...withFollowers(byPosition.get('start') ?? []),
    { label: 'Its own tabs' },
    ...withFollowers([...afterCore, ...(byPosition.get('end') ?? []), ...tabs]),
  ];
}

export function extendedApp(builder: PreviewBuilder, extension: Site, translation: Site | undefined): Block[] {
  const app = extension.at('app');
  const translate = translator(extension, translation);
  const toItem = (hook: Site): Item => {
    const [name, position] = [hook.at('function'), hook.at('position').text];
    return builder.item(hook, {
      label: translate(hook) || hook.at('label').written || 'Unlabelled hook',
      code: name.written && `${name.written}()`,
      target: name.field.meaning.definition?.(name, builder.context),
      detail:
        hook.at('type').text === 'action'
          ? CONTEXTS[hook.at('context').text ?? 'global']
          : position?.startsWith('after:')
            ? `after ${position.slice(6)}`
            : undefined,
    });
  };
  const byType = groupBy(extension.at('hooks').items, (hook) => hook.at('type').text);
  const bySlot = groupBy(byType.get('widget') ?? [], (hook) => hook.at('slot').text);
  const slots = app.text ? slotsOf(app.text) : [...bySlot.keys()].flatMap((slot) => slot ?? []);
  const list = (caption: string, hooks: readonly Site[] = []): Block => plainList(hooks.map(toItem), { caption });
  return [
    {
      kind: 'screen',
      title: builder.item(app, { label: titleCase(app.written ?? '') || 'Unnamed app' }),
      tabs: orderTabs(byType.get('tab') ?? [], toItem),
      regions: slots.map((slot) => ({
        name: slot,
        position: POSITIONS[slot] ?? 'main',
        items: (bySlot.get(slot) ?? []).map(toItem),
      })),
    },
    ...Object.entries(LISTED).map(([type, caption]) => list(caption, byType.get(type))),
    list('Without a place', [...(bySlot.get(undefined) ?? []), ...(byType.get(undefined) ?? [])]),
  ];
}
