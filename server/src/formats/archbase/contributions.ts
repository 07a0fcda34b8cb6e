import { camelCase } from '../../base/names';
import type { Choice, Meaning, Schema, SymbolKind } from '../../core/meaning';
import { anyText, choicesOf, either, flag, list, number, object, oneOf, optional, text } from '../../fields/basic';
import { where } from '../../fields/conditions';
import { major, minor, patch } from '../../fields/levels';
import { duplicateItem } from '../../rules/duplicate-item';
import { notEmpty } from '../../rules/invalid-value';
import { undeclaredInCode } from './code/names';
import { CONFIGURATION } from './foreign-values';
import { isKeybinding } from './rules/keybinding';
import { isWhenClause } from './rules/when-clause';
import { command, component, keyCombination, setting } from './symbols';

export const MENUS = {
  application: 'The application menu.',
  context: 'The menu that a right click opens.',
  window: "The menu in the window's title bar.",
};

const NOT_SHOWN = 'The shell shows widgets only in the status bar.';

const WIDGET_LOCATIONS: Choice[] = [
  { value: 'statusBar', doc: "The desktop's status bar, which shows the widget's title." },
  { value: 'sidebar', doc: "The desktop's sidebar.", inert: NOT_SHOWN },
  { value: 'panel', doc: "The desktop's panel.", inert: NOT_SHOWN },
];

const SETTING_TYPES = { string: 'Text.', number: 'A number.', boolean: 'A switch.' };

const unique: Meaning['unique'] = { rule: duplicateItem, within: 'list' };

/** A name that the code uses and nothing declares, or else a new one with the app's prefix. */
const prefixed =
  (name: string, kind: SymbolKind): Meaning['sample'] =>
  (site, context) =>
    undeclaredInCode(kind, context)[0]?.value ??
    `${camelCase(site.root.at('name').text ?? '') || camelCase(context.manifest.names.slug)}.${name}`;

const commandEntry = (): Schema =>
  object(
    'A command, which the palette lists, and which menus and events refer to.',
    {
      id: major(
        text('The name that menus and events refer to. By custom it starts with the name of the app.', [notEmpty], {
          declares: command,
          choices: (_site, context) => undeclaredInCode(command, context),
          unique,
          sample: prefixed('run', command),
          aliases: ['command'],
        }),
      ),
      title: patch(text('What the palette shows.', [notEmpty], { sample: 'Run', aliases: ['label'] })),
      icon: patch(optional(text("The command's icon."))),
      keybinding: patch(
        optional(
          text('The keys for the command, such as `Ctrl+Alt+T`.', [isKeybinding], {
            inert: 'The shell does not run a command by its keys.',
            declares: keyCombination,
            sample: 'Ctrl+Alt+R',
            aliases: ['key', 'shortcut'],
          }),
        ),
      ),
      category: patch(optional(text('The group that the command belongs to.'))),
    },
    { noun: 'command' },
  );

const menuItem = (): Schema =>
  object(
    'A menu item, which stands for a command.',
    {
      command: patch(
        text("The id of a command of this app, of another app, or of the shell's bundled apps.", [notEmpty], {
          refers: { kind: command },
          sample: (site) => site.root.at('contributes', 'commands', 0, 'id').text ?? 'workspace.openSettings',
        }),
      ),
      group: patch(optional(text('Items of one group stand together.'))),
      when: patch(optional(text('The condition under which the item shows.', [isWhenClause]))),
    },
    { noun: 'menu item' },
  );

const widget = (): Schema =>
  object(
    "A small component for a place outside the app's window.",
    {
      id: major(
        text("The widget's name. All apps' widgets share one set of them.", [notEmpty], {
          unique,
          sample: 'widget',
        }),
      ),
      title: patch(text('What the shell calls the widget.', [notEmpty], { sample: 'Widget' })),
      component: patch(
        text('The key in `exposes` of the component to show.', [notEmpty], {
          inert: "The shell does not load a widget's `component`. The status bar shows its title.",
          refers: { kind: component },
          sample: (site) => String(site.root.at('exposes').items.at(-1)?.key ?? './Widget'),
        }),
      ),
      defaultLocation: patch(oneOf('Where the widget first appears.', 'a widget location', WIDGET_LOCATIONS)),
    },
    { noun: 'widget' },
  );

const settingEntry = (): Schema =>
  object(
    'A setting that the user can change.',
    {
      key: major(
        text('The name that the app reads the setting by.', [notEmpty], {
          declares: setting,
          choices: (_site, context) => undeclaredInCode(setting, context),
          unique,
          sample: prefixed('setting', setting),
        }),
      ),
      description: patch(
        text('What the settings page says about it.', [notEmpty], { sample: 'What this setting changes' }),
      ),
      type: major(oneOf('The kind of value that it holds.', 'a setting type', choicesOf(SETTING_TYPES))),
      default: patch(
        either('Its value until the user changes it, of the declared `type`.', [anyText(), number(''), flag('')], {
          expectedType: (site) => site.sibling('type').text,
          sample: (site) => ({ number: 0, boolean: false })[site.sibling('type').text ?? ''] ?? '',
        }),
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
    commands: major(optional(list('The commands that the app offers.', commandEntry()))),
    menus: patch(
      optional(
        object(
          "The items that the app adds to the shell's menus.",
          Object.fromEntries(
            Object.entries(MENUS).map(([menu, doc]) => [menu, minor(optional(list(doc, menuItem())))]),
          ),
          { inert: "The shell does not show an app's menu items, nor apply their `when` clauses." },
        ),
      ),
    ),
    widgets: major(optional(list('The widgets that the app offers.', widget()))),
    settings: major(optional(list("The app's settings.", settingEntry(), CONFIGURATION))),
  });
