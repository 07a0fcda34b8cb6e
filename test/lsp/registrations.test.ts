import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { Client } from '../support/client';

test('no manifest matches the registration for other files, whatever its folder is called', async () => {
  const client = await Client.start({});
  await client.idle();
  const registrations = client.paramsOf('client/registerCapability').flatMap((params) => params.registrations);
  const [only, ...more] = registrations.filter(({ method }) => method === 'textDocument/didChange');
  const matches = picomatch(only.registerOptions.documentSelector.map(({ pattern }) => pattern));
  const names = [...formats.map(({ fileName }) => fileName), 'install', 'run', 'setup.sh'];
  expect([more, names.filter((name) => matches(`w/scripts/${name}`))]).toEqual([[], ['install', 'run', 'setup.sh']]);
});
