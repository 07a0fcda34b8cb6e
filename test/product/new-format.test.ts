import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { Client } from '../support/client';
import { lamp } from './lamp';

test('a sixth format needs only its entry in the list', async () => {
  const path = '/w/a/manifest.json';
  const client = await Client.start(
    { [path]: '{"lumens_profile": "worm", "id": "dusk"}' },
    { formats: [...formats, lamp] },
  );
  client.open(path);
  const [diagnostic] = await client.shows(path, ['invalid-value']);
  const { items } = await client.ask('completion', path, { position: { line: 0, character: 20 } });
  const { preview } = await client.request('waybill/preview', { uri: `file://${path}` });

  expect(diagnostic.message).toBe('"worm" is not a profile, so the hub refuses it. Try "warm".');
  expect((await client.actions(path, diagnostic))[0].title).toBe('Change to "warm"');
  expect(items.map(({ label }) => label)).toEqual(['warm', 'cold']);
  expect(preview).toMatchObject({
    title: 'dusk',
    flavour: 'lamp',
    sections: [{ blocks: [{ items: [{ label: 'Glows worm', problem: diagnostic.message }] }] }],
  });
});

test('the manual shows that very format', () => {
  const source = readFileSync('test/product/lamp.ts', 'utf8');
  expect(readFileSync('docs/adding-a-format.md', 'utf8')).toContain(source.slice(source.indexOf('\n\n') + 2));
});

test.each(formats)('the README lists $title', ({ id, fileName }) => {
  expect(readFileSync('README.md', 'utf8')).toMatch(new RegExp(`docs/formats/${id}\\.md.*${fileName}`));
});
