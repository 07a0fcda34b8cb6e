import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { Client } from '../support/client';

async function syncRegistrations(initializationOptions) {
  const client = await Client.start({}, { initializationOptions });
  await client.idle();
  const registrations = client.paramsOf('client/registerCapability').flatMap((params) => params.registrations);
  return registrations.filter(({ method }) => method === 'textDocument/didChange');
}

test('a client other than the extension is not asked to sync a second time', async () => {
  expect(await syncRegistrations({})).toEqual([]);
});

test('no manifest matches the registration for other files, whatever its folder is called', async () => {
  const [only, ...more] = await syncRegistrations({ isWaybillExtension: true });
  const matches = picomatch(only.registerOptions.documentSelector.map(({ pattern }) => pattern));
  const names = [...formats.map(({ fileName }) => fileName), 'install', 'run', 'setup.sh'];
  expect([more, names.filter((name) => matches(`w/scripts/${name}`))]).toEqual([[], ['install', 'run', 'setup.sh']]);
});
