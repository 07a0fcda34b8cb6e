import { beside, Examples, holding, ofField, ofText, type Variation } from '../../core/examples';

const BESIDE_NOTES = 'Another descriptor has the id `notes`.';
const NOTES = { id: 'notes', scheme: 'notes' };

const tauri = (resources: string[], schemes: string[]): Variation =>
  holding(
    'tauri.conf.json',
    JSON.stringify({ bundle: { resources }, plugins: { 'deep-link': { desktop: { schemes } } } }),
  );
const WHOLE = tauri(['tlfsuite.json'], ['sample']);

export const examples = new Examples({
  syntax: ofText('"title": "Open"', '"title": "Open",'),
  'too-large': {
    bad: {
      text: ['{', `{ "tags": ${'['.repeat(101)}${']'.repeat(101)},`],
      note: '`tags` holds 101 lists, one inside the other.',
    },
    good: { fields: { tags: ['network'] } },
  },
  'invalid-format': ofField('id', 'noteTaker', 'note-taker'),
  'duplicate-name': ofField('actions', [{ name: 'open' }, { name: 'open' }], [{ name: 'open' }, { name: 'close' }]),
  'duplicate-package': {
    bad: beside({ id: 'notes' }, NOTES, BESIDE_NOTES),
    good: beside({ id: 'quick-notes' }, NOTES, BESIDE_NOTES),
  },

  'not-bundled': { bad: tauri(['icons/*'], ['sample']), good: WHOLE },
  'scheme-unregistered': { bad: tauri(['tlfsuite.json'], ['other']), good: WHOLE },
  'scheme-taken': ofField('scheme', 'mailto', 'sample-mail'),
});
