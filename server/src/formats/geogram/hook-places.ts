// Where in a core app a hook goes: its slot, or its position among the tabs.
import { groupBy } from '../../base/collections';
import { nearest } from '../../base/nearest';
import { quote } from '../../base/wording';
import type { Context } from '../../core/context';
import type { Choice, Constraint, JsonSchema } from '../../core/meaning';
import type { Site } from '../../core/site';
import { choicesOf } from '../../fields/basic';
import { having } from '../../fields/conditions';
import { invalidValue, notAmong } from '../../rules/invalid-value';
import { sourceOf } from './code/code';
import { ALL_SLOTS, CORE_APPS, slotsOf } from './host';

/** The core app that the hook around a field extends. */
const appOf = (field: Site): string | undefined => field.parent?.parent?.sibling('app').text;

export const slotChoices = (slot: Site): Choice[] =>
  slotsOf(appOf(slot)).map((value) => ({ value, doc: `The ${value.replace('-', ' ')} slot.` }));

export const isSlot: Constraint = {
  rule: invalidValue,
  holds: (site) => slotsOf(appOf(site)).includes(site.text ?? ''),
  summary: 'a slot that the extended app has',
  json: { enum: ALL_SLOTS },
  explain: (slot, site) => notAmong(slotChoices(site), `a slot of ${quote(appOf(site) ?? 'any core app')}`, slot),
};

const POSITION = /^(?:start|end|after:.+)$/;

export const isPosition: Constraint = {
  rule: invalidValue,
  accepts: (position) => POSITION.test(position),
  summary: '`start`, `end` or `after:<tab id>`',
  json: { pattern: POSITION.source },
  explain: (position) => ({
    fault: `${quote(position)} is not a place for a tab`,
    advice: `Use "start", "end", or "after:" and a tab's id.`,
    suggestions: [
      position.replace(/^after\W+/i, 'after:'),
      ...nearest(position, [
        { value: 'start', aliases: ['first'] },
        { value: 'end', aliases: ['last'] },
      ]),
    ],
    otherwise: ['end', 'start'],
  }),
};

export const positionChoices = ({ parent: hook }: Site): Choice[] => [
  ...choicesOf({ start: "Before the app's own tabs.", end: "After the app's own tabs." }),
  ...(hook?.parent?.items ?? [])
    .filter((other) => other !== hook && other.at('type').text === 'tab')
    .flatMap((other) => other.at('id').text ?? [])
    .map((id) => ({ value: `after:${id}`, doc: 'After that tab of this extension.' })),
  { value: 'after:', doc: "After the tab with this id, which may be one of the app's own.", partial: true },
];

/** The first core app that is not extended yet and has the slots that the hooks ask for. Those that the scripts call come first. */
export function likelyApp(site: Site, context: Context): string | undefined {
  const called = [...(sourceOf(context)?.hostCalls.byName.keys() ?? [])];
  const extended = site.root.at('extends').items.map((extension) => extension.at('app').text);
  const slots = site.sibling('hooks').items.flatMap((each) => each.at('slot').text ?? []);
  return [...called.filter((app) => CORE_APPS.includes(app)), ...CORE_APPS].find(
    (app) => !extended.includes(app) && slots.every((slot) => slotsOf(app).includes(slot)),
  );
}

export function slotConditions(): JsonSchema[] {
  const appsBySlots = groupBy(CORE_APPS, (app) => slotsOf(app).join());
  return [...appsBySlots.values()].map((apps) => ({
    if: having('app', { enum: apps }),
    then: {
      properties: {
        hooks: { type: 'array', items: { type: 'object', properties: { slot: { enum: slotsOf(apps[0]) } } } },
      },
    },
  }));
}
