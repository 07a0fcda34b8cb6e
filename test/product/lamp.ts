import type { Format } from '../../server/src/core/format';
import { json } from '../../server/src/document/json';
import { nodeAt } from '../../server/src/document/tree';
import { choicesOf, object, oneOf, optional, text } from '../../server/src/fields/basic';
import { identity } from '../../server/src/fields/identifier';
import { major, patch } from '../../server/src/fields/levels';
import { version } from '../../server/src/fields/version';
import { notEmpty } from '../../server/src/rules/invalid-value';

const lampId = identity('id');
const COLOURS = choicesOf({ warm: 'Like a candle.', cold: 'Like daylight.' });

export const lamp: Format = {
  id: 'lamp',
  title: 'Lamp',
  host: 'the hub',
  enforcer: 'host',
  about: { summary: 'A scene for a lamp', sources: 'Lamp 1.0.', differences: [], detection: 'By `lumens_profile`.' },
  fileName: 'manifest.json',
  sharesFileName: true,
  syntax: json,
  refusesBom: false,
  hint: /lumens_profile/,
  countIdentifyingKeys: (root) => (nodeAt(root, 'lumens_profile') ? 1 : 0),
  schema: () =>
    object('A scene.', {
      id: major(text("The scene's identity.", [notEmpty], { declares: lampId, role: 'name' })),
      version: patch(optional(version("The scene's version.", 'semver', { role: 'version' }))),
      lumens_profile: patch(oneOf('The kind of light.', 'a profile', COLOURS)),
    }),
  rules: [],
  shipping: 'A scene ships as it is: copy it to the hub.',
  starters: [{ create: ({ slug }) => ({ manifest: { id: slug, lumens_profile: 'warm' }, files: {} }) }],
  buildPreview(builder) {
    const items = builder.optional(builder.root.at('lumens_profile'), (profile) => ({ label: `Glows ${profile}` }));
    return { sections: [{ title: 'Light', blocks: [{ kind: 'list', style: 'plain', items }] }] };
  },
};
