import { allRules } from '../check/catalogue';
import type { Format } from '../core/format';
import type { Schema, TextSchema } from '../core/meaning';
import { choicesOf, list, object, oneOf, optional, record, text } from '../fields/basic';
import { memberOf, notEmpty } from '../rules/invalid-value';
import { atMost } from '../rules/too-long';

export const CONFIG_FILE = 'waybill.config.json';
export const NO_FLAVOUR = 'none';

// The longest path that Linux takes. The glob library throws on far longer ones.
export const MAX_GLOB_LENGTH = 4096;

const glob = (): TextSchema => text('A glob.', [notEmpty, atMost(MAX_GLOB_LENGTH)]);

const SEVERITIES = [
  ...choicesOf({ error: 'Report it as an error.', info: 'Report it as advice.' }),
  { value: 'warning', doc: 'Report it as a warning.', aliases: ['warn'] },
  { value: 'off', doc: 'Do not report it.', aliases: ['ignore', 'none', 'disabled', 'false'] },
];

/** The same keys are the editor's settings under `waybill.`. */
export function configSchema(formats: readonly Format[]): Schema {
  const rules = allRules(formats).map(({ id, summary }) => ({ value: id, doc: summary }));
  const flavours = [
    ...formats.map(({ id, about }) => ({ value: id, doc: `${about.summary}.` })),
    { value: NO_FLAVOUR, doc: 'Not a Waybill manifest.' },
  ];
  return object("Waybill's configuration for the manifests in this folder and below.", {
    rules: optional(
      record(
        'A severity, or `off`, for each rule that should not have its default.',
        text("A rule's id.", [memberOf(rules, 'a rule')], { choices: rules }),
        oneOf('The severity.', 'a severity', SEVERITIES),
      ),
    ),
    flavours: optional(
      record(
        'The flavour of the manifests that a glob matches, in place of detection. Of several globs that match, the last counts.',
        glob(),
        oneOf('The flavour.', 'a flavour', flavours),
        { aliases: ['flavors'] },
      ),
    ),
    exclude: optional(
      list('Globs for the files and folders that Waybill leaves alone.', glob(), { aliases: ['ignore'] }),
    ),
  });
}
