import { lineOf, locate } from '../../analysis/modules/script';
import { groupBy } from '../../base/collections';
import { capitalise } from '../../base/wording';
import { markOf, type PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { declaredElsewhere } from '../../core/symbols';
import { type Block, type Item, neutral, plainList, type Region, type Section } from '../../preview/model';
import { BUNDLED_COMMANDS } from './bundled';
import { sourceOf } from './code/code';
import { MENUS } from './contributions';
import { readKeys } from './keys';
import { unknownSetting } from './rules/unknown-setting';
import { command } from './symbols';

const REGIONS = [
  { location: 'sidebar', name: 'Sidebar', position: 'side' },
  { location: 'panel', name: 'Panel', position: 'bottom' },
  { location: 'statusBar', name: 'Status bar', position: 'bottom' },
] as const;

const keysOf = (entry: Site | undefined): string | undefined => readKeys(entry?.at('keybinding').text ?? '');

function palette(builder: PreviewBuilder, commands: Site): Block {
  const handlers = sourceOf(builder.context)?.handlers.byName;
  const items = builder.each(commands, (entry) => {
    const handler = handlers?.get(entry.at('id').text ?? '')?.[0]?.use;
    const title = entry.at('title').written || 'Untitled command';
    const category = entry.at('category').text;
    return builder.item(entry, {
      label: category ? `${category}: ${title}` : title,
      code: entry.at('id').written,
      keys: keysOf(entry),
      target: handler && locate(handler),
      detail: handler && `handled at ${lineOf(handler, builder.context.files)}`,
    });
  });
  return { kind: 'list', style: 'palette', items };
}

function menus(builder: PreviewBuilder, owner: Site): Block[] {
  const own = new Map(owner.sibling('commands').items.map((entry) => [entry.at('id').text, entry]));
  const menuItem = (entry: Site): Item => {
    const id = entry.at('command').written ?? '';
    const declared = own.get(id);
    const other = declared ? undefined : declaredElsewhere(builder.context, command, id);
    const bundled = BUNDLED_COMMANDS.find((each) => each.id === id);
    const when = entry.at('when').written;
    return builder.item(entry, {
      label: declared?.at('title').written || other?.detail || id || 'No command',
      keys: keysOf(declared) ?? bundled?.keys,
      detail:
        [other ? `from ${other.owner.name}` : !declared && bundled && 'from a bundled app', when && `when ${when}`]
          .filter(Boolean)
          .join(', ') || undefined,
    });
  };
  return Object.keys(MENUS).map((name) => {
    const menu = owner.at(name);
    const groups = [...groupBy(menu.items, (entry) => entry.at('group').text ?? '')];
    const items = groups.flatMap(([group, entries]) =>
      group ? { label: group, children: entries.map(menuItem) } : entries.map(menuItem),
    );
    return {
      kind: 'list',
      style: 'menu',
      caption: `${capitalise(name)} menu`,
      items: items.length > 0 ? items : builder.each(menu, menuItem),
    };
  });
}

function widgets(builder: PreviewBuilder, list: Site): Block[] {
  const widget = (entry: Site): Item => {
    const name = entry.at('component').written;
    const source = builder.root.at('exposes', name ?? '');
    return builder.item(entry, {
      label: entry.at('title').written || 'Untitled widget',
      code: source.written ?? name,
      target: builder.file(source),
      ...builder.markAt(entry, source),
    });
  };
  const at = (location: string | undefined): Item[] =>
    list.items.filter((entry) => entry.at('defaultLocation').text === location).map(widget);
  const regions: Region[] = REGIONS.map(({ location, name, position }) => ({ name, position, items: at(location) }));
  return list.items.length === 0
    ? [plainList(builder.each(list, widget))]
    : [
        {
          kind: 'screen',
          title: { label: 'Desktop' },
          tabs: [],
          regions: [{ name: 'Windows', position: 'main', items: [] }, ...regions],
        },
        plainList(at(undefined), { caption: 'Without a place' }),
      ];
}

function settings(builder: PreviewBuilder, list: Site): Block {
  const items = builder.each(list, (entry) => {
    const { node } = entry.at('default');
    return builder.item(entry, {
      label: entry.at('key').written || 'Unnamed setting',
      literal: true,
      detail: entry.at('description').written,
      badge: node && neutral(`default ${builder.context.manifest.sourceOf(node)}`),
    });
  });
  const unknown = builder.findings.filter(({ rule }) => rule === unknownSetting);
  const undeclared = unknown.map((finding) => builder.item(list, { label: 'Not declared', ...markOf(finding) }));
  return plainList([...(list.items.length === 0 && unknown.length > 0 ? [] : items), ...undeclared]);
}

export function contributionSections(builder: PreviewBuilder): Section[] {
  const contributes = builder.root.at('contributes');
  const section = (
    title: string,
    key: string,
    draw: (builder: PreviewBuilder, site: Site) => Block | Block[],
  ): Section => ({
    title,
    blocks: [draw(builder, contributes.at(key)), builder.notes(contributes.at(key))].flat(),
  });
  return [
    section('Command palette', 'commands', palette),
    section('Menus', 'menus', menus),
    section('Widgets', 'widgets', widgets),
    section('Settings', 'settings', settings),
  ];
}
