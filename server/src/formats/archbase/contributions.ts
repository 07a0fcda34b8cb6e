import { camelCase } from '../../base/names';
import type { Meaning, Schema } from '../../core/meaning';
import { anyText, choicesOf, either, flag, list, number, object, oneOf, optional, text } from '../../fields/basic';
import { where } from '../../fields/conditions';
import { duplicateItem } from '../../rules/duplicate-item';
import { notEmpty } from '../../rules/invalid-value';
import { isKeybinding } from './rules/keybinding';
import { isWhenClause } from './rules/when-clause';
import { command, component, keyCombination } from './shell';

export const MENUS = {
  application: 'The application menu.',
  context: 'The menu that a right click opens.',
  window: "The menu in the window's title bar.",
};

const WIDGET_LOCATIONS = {
  statusBar: 'The bar along the bottom of the desktop.',
  sidebar: 'The column at the side of the desktop.',
  panel: 'The panel above the status bar.',
};

const SETTING_TYPES = { string: 'Text.', number: 'A number.', boolean: 'A switch.' };

const unique: Meaning['unique'] = { rule: duplicateItem, within: 'list' };

const prefixed =
  (name: string): Meaning['sample'] =>
  (site, { manifest }) =>
    `${camelCase(site.root.at('name').text ?? '') || camelCase(manifest.slug)}.${name}`;

const commandEntry = (): Schema =>
  object(
    'A command, which the palette lists and which menus, keys and events can run.',
    {
      id: text('The name that menus and events refer to. By custom it starts with the name of the app.', [notEmpty], {
        declares: command,
        unique,
        sample: prefixed('run'),
        aliases: ['command'],
      }),
      title: text('What the palette and the menus show.', [notEmpty], { sample: 'Run', aliases: ['label'] }),
      icon: optional(text('An emoji or an icon name, shown before the title.')),
      keybinding: optional(
        text('The keys that run the command, such as `Ctrl+Alt+T`.', [isKeybinding], {
          declares: keyCombination,
          sample: 'Ctrl+Alt+R',
          aliases: ['key', 'shortcut'],
        }),
      ),
      category: optional(text('The heading that the palette lists the command under.')),
    },
    { noun: 'command' },
  );

const menuItem = (): Schema =>
  object(
    'A menu item, which shows the title of a command and runs it.',
    {
      command: text("The id of a command of this app, of another app, or of the shell's bundled apps.", [notEmpty], {
        refers: { kind: command },
        sample: (site) => site.root.at('contributes', 'commands', 0, 'id').text ?? 'workspace.openSettings',
      }),
      group: optional(text('Items of one group stand together, between separators.')),
      when: optional(
        text('The condition under which the item shows. The shell does not apply it to menus yet.', [isWhenClause]),
      ),
    },
    { noun: 'menu item' },
  );

const widget = (): Schema =>
  object(
    "A small component that the shell shows outside the app's window.",
    {
      id: text("The widget's name within this app.", [notEmpty], { unique, sample: 'widget' }),
      title: text('What the shell calls the widget.', [notEmpty], { sample: 'Widget' }),
      component: text('The key in `exposes` of the component to show.', [notEmpty], {
        refers: { kind: component },
        sample: (site) => String(site.root.at('exposes').items.at(-1)?.key ?? './Widget'),
      }),
      defaultLocation: oneOf('Where the widget first appears.', 'a widget location', choicesOf(WIDGET_LOCATIONS)),
    },
    { noun: 'widget' },
  );

const setting = (): Schema =>
  object(
    'A setting that the user can change.',
    {
      key: text('The name that the app reads the setting by.', [notEmpty], { unique, sample: prefixed('setting') }),
      description: text('What the settings page says about it.', [notEmpty], { sample: 'What this setting changes' }),
      type: oneOf('The kind of value that it holds.', 'a setting type', choicesOf(SETTING_TYPES)),
      default: either(
        'Its value until the user changes it, of the declared `type`.',
        [anyText(), number(''), flag('')],
        {
          sample: (site) => ({ number: 0, boolean: false })[site.sibling('type').text ?? ''] ?? '',
        },
      ),
    },
    {
      noun: 'setting',
      json: {
        allOf: (['string', 'number', 'boolean'] as const).map((type) =>
          where('type', type, { properties: { default: { type } } }),
        ),
      },
    },
  );

export const contributions = (): Schema =>
  object('What the app adds to the desktop around its window.', {
    commands: optional(list('The commands that the app offers.', commandEntry())),
    menus: optional(
      object(
        "The items that the app adds to the shell's menus.",
        Object.fromEntries(Object.entries(MENUS).map(([menu, doc]) => [menu, optional(list(doc, menuItem()))])),
      ),
    ),
    widgets: optional(list('The widgets that the app offers.', widget())),
    settings: optional(list("The app's settings.", setting())),
  });
