import { kebabCase, snakeCase } from '../../base/names';
import type { Constraint, Meaning, Schema } from '../../core/meaning';
import { anyText, flag, list, nullish, object, oneOf, optional, record, text } from '../../fields/basic';
import { ICONS } from '../../fields/foreign-values';
import { identity, respellLower } from '../../fields/identifier';
import { demand, leastVersion, major, minor, patch } from '../../fields/levels';
import { imageFile } from '../../fields/path';
import { versionRange } from '../../fields/version';
import { duplicateName } from '../../rules/duplicate-name';
import { matches } from '../../rules/invalid-format';
import { notEmpty } from '../../rules/invalid-value';
import { isVersion } from '../../rules/semver';
import { atMost } from '../../rules/too-long';
import { isSupported } from '../../rules/unsupported-version';
import { isFreeScheme } from './rules/scheme-taken';

const appId = identity('id');
const scheme = identity('scheme');

const unique: Meaning['unique'] = { rule: duplicateName, within: 'list' };

const ARGUMENT_TYPES = [
  { value: 'string', doc: 'Text.', aliases: ['text'] },
  { value: 'number', doc: 'A number, whole or not.', aliases: ['integer', 'int', 'float', 'double'] },
  { value: 'boolean', doc: 'True or false.' },
];

const isName = (noun: string, joiner: string): Constraint =>
  matches(/^[a-z0-9_-]+$/, {
    noun,
    demand: 'lower-case letters, digits, "-" and "_"',
    respell: (name) => [respellLower(name, joiner, /[-_]/)],
  });

export const isScheme = matches(/^[a-z][a-z0-9+.-]*$/, {
  noun: 'a scheme',
  demand: 'a lower-case letter, then lower-case letters, digits, "+", "." and "-"',
  respell: (name) => [name.toLowerCase().replace(/:\/*$/, ''), kebabCase(name), kebabCase(`app ${name}`)],
});

const isDescriptorVersion = isSupported({
  accepts: (version) => version.startsWith('1.'),
  summary: 'a major version of 1',
  json: { pattern: '^1\\.' },
  supported: '1.0.0',
  advice: '"version" is the version of the descriptor format, not of the app.',
});

const argument = (): Schema =>
  object(
    'An argument that the action takes.',
    {
      name: major(
        text(
          'Its key in the parameters of a call, unique in this action.',
          [
            matches(/^[A-Za-z0-9_]+$/, {
              noun: "an argument's name",
              demand: 'ASCII letters, digits and "_"',
              respell: (name) => [snakeCase(name)],
            }),
          ],
          { unique, sample: 'value' },
        ),
      ),
      type: major(oneOf('The kind of value that it takes.', 'an argument type', ARGUMENT_TYPES, {})),
      required: demand(optional(flag('Whether the specification requires a call to give it.', { default: false }))),
    },
    { noun: 'argument' },
  );

const action = (): Schema =>
  object(
    'Something that the launcher can ask the app to do.',
    {
      name: major(
        text(
          `The action's name, unique in this app. The specification's links carry it, and the launcher's do not yet.`,
          [isName("an action's name", '_')],
          {
            unique,
            sample: 'open',
          },
        ),
      ),
      title: patch(nullish(text('What the launcher lists it as.', [atMost(48)], { aliases: ['label'] }))),
      args: major(
        optional(list('The arguments that it takes.', argument(), { aliases: ['arguments', 'params', 'parameters'] })),
      ),
    },
    { noun: 'action' },
  );

const LATER = {
  inert: '`categories`, `permissions`, `tags` and `engines` are only announced, for a later 1.x version.',
};

export const schema = (): Schema =>
  object('Declares the actions that the TLF Suite launcher may call in a local app.', {
    id: major(
      text("The app's identity, which deep links name it by.", [isName('an id', '-'), atMost(32)], {
        aliases: ['identifier'],
        declares: appId,
      }),
    ),
    name: patch(
      text('The name that the launcher shows.', [notEmpty, atMost(48)], {
        aliases: ['productName', 'displayName'],
        role: 'name',
      }),
    ),
    description: patch(text('What the app does, in a line.', [notEmpty, atMost(140)])),
    version: patch(
      text(
        "The version of the descriptor format, not of the app. Today's is `1.0.0`.",
        [isVersion('plain'), isDescriptorVersion],
        { choices: [{ value: '1.0.0', doc: 'The current version of the descriptor format.' }] },
      ),
    ),
    scheme: major(
      nullish(
        text(
          "The URL scheme of the app's own deep links, without `://`. Without one, the launcher opens a link that nothing handles yet.",
          [isScheme, isFreeScheme],
          {
            aliases: ['protocol'],
            declares: scheme,
            sample: (site, { manifest }) => kebabCase(site.sibling('id').text ?? manifest.names.slug),
          },
        ),
      ),
    ),
    icon: patch(
      nullish(
        text(
          "The app's icon: a `data:` URL, a path, or the name of an icon in the Linux theme. Without one, the launcher tries `icon.png` in a few usual places.",
          [],
          { ...ICONS, file: imageFile('the path leads nowhere', (icon) => icon.startsWith('data:')) },
        ),
      ),
    ),
    actions: major(
      list('What the launcher can ask the app to do. It may be empty.', action(), { aliases: ['commands'] }),
    ),
    categories: patch(optional(list('The categories to list the app under.', anyText(), LATER))),
    permissions: minor(optional(list('What the app asks to be allowed.', anyText(), LATER))),
    tags: patch(
      optional(list('Words that a search should find the app by.', anyText(), { aliases: ['keywords'], ...LATER })),
    ),
    engines: leastVersion(
      optional(
        record(
          'The versions of the launcher that the app works with.',
          anyText(),
          versionRange('The versions that will do.'),
          LATER,
        ),
      ),
    ),
  });
