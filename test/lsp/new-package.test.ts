import { expect, test } from 'vitest';
import { Client } from '../support/client';
import { archbase, filesIn, vary } from '../support/packages';
import { source } from '../support/source';

const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`/w/egg/${name}`, text]));
const folder = 'file:///w/egg';
const PROGRAMS = { 'payload/bin/dry': '#!/bin/sh\n', 'payload/bin/ink': '#!/bin/sh\n' };

test.each([
  [PROGRAMS, [['int', 'payload/bin']]],
  [{ 'app.wasm': '' }, [['weft', 'app.wasm']]],
  [{ 'src-tauri/tauri.conf.json': '{}' }, [['tlfsuite', 'the Tauri configuration']]],
  [{ 'feed.js': 'geogram.network.fetch(url);' }, [['geogram', 'feed.js']]],
  [{ 'src/App.tsx': "import '@archbase/workspace-sdk';" }, [['archbase', 'src/App.tsx']]],
  [{ 'package.json': '{"name": "other"}', 'index.js': '' }, []],
  [{ 'app.wasm': '', 'wapp.toml': '' }, []],
])('the folder %j suggests %j', async (files, expected) => {
  const client = await Client.start(inFolder(files));
  const flavours = await client.request('waybill/flavours', { folder });
  expect(flavours.flatMap(({ id, suggestedBy }) => (suggestedBy ? [[id, suggestedBy]] : []))).toEqual(expected);
});

test.each([
  [{}, [], undefined],
  [{ 'package.json': '{"name": "ink"}', 'payload/bin/ink': '' }, [], undefined],
  [PROGRAMS, [{ field: 'entry', candidates: ['dry', 'ink'] }], 'egg'],
])('only what the folder does not say is asked: %#', async (files, choices, madeUp) => {
  const client = await Client.start(inFolder(files));
  const questions = await client.request('waybill/questions', { flavour: 'int', starter: 0, folder });
  expect([questions.choices, questions.identity?.madeUp]).toEqual([choices, madeUp]);
});

test('the answers are checked, and written', async () => {
  const client = await Client.start(inFolder(PROGRAMS));
  const request = { flavour: 'int', starter: 0, folder };
  const faultIn = async (id) => (await client.request('waybill/questions', { ...request, id })).identity.fault;
  expect([await faultIn('ink well'), await faultIn('inkwell')]).toEqual([
    expect.stringContaining('"ink well"'),
    undefined,
  ]);
  await client.request('waybill/create', { ...request, id: 'inkwell', choices: { entry: 'ink' } });
  expect(JSON.parse(client.disk.files.get('/w/egg/manifest.json'))).toMatchObject({ name: 'inkwell', entry: 'ink' });
});

test('a setting that another package declares is not declared again', async () => {
  const other = vary(archbase, { '/contributes/settings/0/key': 'tide.hours' });
  const client = await Client.start({
    ...filesIn('/w/other', other),
    ...inFolder(source("useSettingValue('tide.hours');")),
  });
  await client.request('waybill/create', { flavour: 'archbase', starter: 0, folder });
  expect(String(client.disk.files.get('/w/egg/manifest.json'))).not.toContain('tide.hours');
});
