import { quote } from '../base/wording';
import { allRules } from '../check/catalogue';
import type { Format } from '../core/format';
import type { Constraint, Schema, TextSchema } from '../core/meaning';
import { choicesOf, list, object, oneOf, optional, record, text } from '../fields/basic';
import { noChange } from '../fields/levels';
import { matches } from '../rules/invalid-format';
import { invalidValue, memberOf, notEmpty } from '../rules/invalid-value';
import { atMost } from '../rules/too-long';

export const CONFIG_FILE = 'waybill.config.json';
export const NO_FLAVOUR = 'none';

// The longest path that Linux takes. The glob library throws on far longer ones.
export const MAX_GLOB_LENGTH = 4096;

const namesSomething: Constraint = {
  rule: invalidValue,
  accepts: (text) => !/^!?(?:\.?(?:[/\\]|$))*$/.test(text),
  explain: (text) => ({ fault: `${quote(text)} names no file or folder` }),
};

const isPointer = matches(/^(?:\/|$)/, {
  noun: 'a JSON Pointer',
  demand: 'a path from the top, such as "/package/team"',
});

const glob = (): TextSchema => text('A glob.', [notEmpty, atMost(MAX_GLOB_LENGTH), namesSomething]);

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
  const severities = (doc: string): Schema =>
    record(
      doc,
      text("A rule's id.", [memberOf(rules, 'a rule')], { choices: rules }),
      oneOf('The severity.', 'a severity', SEVERITIES),
    );
  return object("Waybill's configuration for the manifests in this folder and below.", {
    rules: noChange(optional(severities('A severity, or `off`, for each rule that should not have its default.'))),
    flavours: noChange(
      optional(
        record(
          'The flavour of the manifests that a glob matches, in place of detection. Of several globs that match, the last counts.',
          glob(),
          oneOf('The flavour.', 'a flavour', flavours),
          { aliases: ['flavors'] },
        ),
      ),
    ),
    exclude: noChange(
      optional(
        list(
          'Globs for the files and folders that Waybill leaves alone. One that starts with `!` brings back.',
          glob(),
          {
            aliases: ['ignore'],
          },
        ),
      ),
    ),
    pack: noChange(
      optional(
        object('How packages are packed.', {
          include: noChange(
            optional(
              list(
                "Globs for what ships beside a format's layout. They start at each package's folder, one that starts with `!` takes away, and the last match counts.",
                glob(),
              ),
            ),
          ),
        }),
      ),
    ),
    overrides: noChange(
      optional(
        list(
          'Severities for some files, or for some places in them. The last override that matches counts.',
          object('Severities for some files.', {
            files: noChange(list('Globs for the manifests, or for folders that hold them.', glob())),
            pointers: noChange(
              optional(
                list(
                  'JSON Pointers, each of which covers what lies under it. Without any, the whole file.',
                  text('A JSON Pointer.', [isPointer]),
                ),
              ),
            ),
            rules: noChange(severities('A severity, or `off`, for each rule.')),
          }),
        ),
      ),
    ),
  });
}
