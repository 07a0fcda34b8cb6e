import type { Exported } from '../../analysis/modules/exports';
import { locate } from '../../analysis/modules/script';
import { code } from '../../base/markdown';
import { camelCase, IDENTIFIER } from '../../base/names';
import { named, nearest } from '../../base/nearest';
import { basename } from '../../base/paths';
import type { Context } from '../../core/context';
import type { Meaning, Schema, SymbolKind } from '../../core/meaning';
import type { Site } from '../../core/site';
import { anyText, anything, choicesOf, list, object, oneOf, optional, record, text } from '../../fields/basic';
import { where } from '../../fields/conditions';
import { major, patch } from '../../fields/levels';
import { duplicateItem } from '../../rules/duplicate-item';
import { duplicateName } from '../../rules/duplicate-name';
import { matches } from '../../rules/invalid-format';
import { hasItems, notEmpty } from '../../rules/invalid-value';
import { callableExportsAt, codeAt, exportAt } from './code/code';
import { exportRenaming } from './code/rename';
import { script } from './fields';
import { isPosition, isSlot, likelyApp, positionChoices, slotChoices, slotConditions } from './hook-places';
import { CORE_APPS, slotsOf } from './host';
import { icon } from './public-lists';

const HOOK_TYPES = choicesOf({
  tab: "A tab among the app's own.",
  settings: "A panel in the app's settings.",
  data_type: 'A new kind of record that the app stores and lists.',
  action: "An entry in the app's menus.",
  widget: "A small view in one of the app's slots.",
});

export const VISUAL_HOOKS = ['tab', 'settings', 'widget'];

const ACTION_CONTEXTS = choicesOf({
  global: "In the app's main menu.",
  item: 'In the menu of one item.',
  selection: 'In the menu of several selected items.',
});

const hookId: SymbolKind = {
  noun: 'hook',
  scope: 'manifest',
  isWorkspaceSymbol: true,
  // Positions and translations have it too, so it is listed but never renamed.
  canonical: (id) => id,
};

const onlyFor = (type: string): Meaning['only'] => ({ sibling: 'type', is: [type] });

const exportsFor = (field: Site, context: Context): ReadonlyMap<string, Exported> =>
  callableExportsAt(field.sibling('entry_point'), context);

const hookFunction = (): Schema =>
  text(
    'The export of `entry_point` that Geogram calls for this hook.',
    [
      matches(IDENTIFIER, {
        inSchema: /^([A-Za-z$_]|[^ -~])([\w$]|[^ -~])*$/,
        noun: 'a function name',
        demand: 'a JavaScript identifier',
        respell: (name) => [camelCase(name)],
      }),
    ],
    {
      sample(site, context) {
        const name = camelCase(site.sibling('id').text ?? '').replace(/^\d+/, '') || 'renderHook';
        const exported = [...exportsFor(site, context).keys()];
        return exported.includes(name) ? name : (nearest(name, named(exported))[0] ?? name);
      },
      choices: (site, context) =>
        [...exportsFor(site, context)].map(([value, { script: source }]) => ({
          value,
          doc: `Exported by ${code(basename(source.path))}.`,
        })),
      renaming: exportRenaming,
      definition(site, context) {
        const script = site.sibling('entry_point');
        const scripts = codeAt(script, context);
        const found = scripts && exportAt(scripts, script, site.text ?? '', context)?.found;
        return found && locate(found);
      },
    },
  );

const hook = (): Schema =>
  object(
    'One thing that the extension adds to the app.',
    {
      type: major(oneOf('What the hook adds.', 'a hook type', HOOK_TYPES)),
      id: major(
        text("The hook's name, unique in the whole extension.", [notEmpty], {
          unique: { rule: duplicateName, within: 'manifest' },
          declares: hookId,
          sample: 'hook',
        }),
      ),
      label: patch(
        text('What the user reads on the tab, panel or menu entry.', [notEmpty], {
          sample: 'Label',
          aliases: ['title', 'name'],
        }),
      ),
      entry_point: patch(
        script('The script that exports `function`.', {
          sample: (site) => site.root.at('entry_points').texts[0] ?? 'main.js',
        }),
      ),
      function: patch(hookFunction()),
      icon: patch(optional(icon('The icon beside the label.'))),
      position: patch(
        optional(
          text('Where the tab stands among the others.', [isPosition], {
            only: onlyFor('tab'),
            default: 'end',
            choices: positionChoices,
          }),
        ),
      ),
      schema: patch(
        optional(
          record('A JSON Schema that the records must match.', anyText(), anything(), { only: onlyFor('data_type') }),
        ),
      ),
      context: patch(
        optional(
          oneOf('Which menu the action is in.', 'an action context', ACTION_CONTEXTS, {
            only: onlyFor('action'),
            default: 'global',
          }),
        ),
      ),
      slot: patch(
        optional(
          text('Where in the app the widget shows.', [isSlot], {
            only: onlyFor('widget'),
            choices: slotChoices,
            sample: 'header',
            recommended: (owner) =>
              owner.at('type').text === 'widget' ? 'a widget has no place to show without it' : undefined,
          }),
        ),
      ),
    },
    { noun: 'hook', json: { allOf: [where('type', 'widget', { required: ['slot'] })] } },
  );

export const extensions = (): Schema =>
  list(
    'The core apps that the extension adds to.',
    object(
      'One core app, and what is added to it.',
      {
        app: major(
          oneOf(
            'The core app to extend.',
            'a core app',
            named(CORE_APPS).map(({ value }) => ({ value, doc: `Widget slots: ${slotsOf(value).join(', ')}.` })),
            { unique: { rule: duplicateItem, within: 'list' }, sample: likelyApp },
          ),
        ),
        hooks: major(list('What is added to that app.', hook())),
      },
      { noun: 'extended app', json: { allOf: slotConditions() } },
    ),
    {
      constraints: [hasItems],
      only: { sibling: 'kind', is: ['extension'] },
      needed: (manifest) =>
        manifest.at('kind').text === 'extension' ? 'an extension must say which apps it extends' : undefined,
    },
  );
