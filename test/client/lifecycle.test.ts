import { expect, test } from 'vitest';
import { Lifecycle } from '../../client/src/lifecycle';

/** As the library's client, which cannot be stopped while it starts. */
class SlowClient {
  state = 'new';

  async start() {
    if (this.state !== 'new') return;
    this.state = 'starting';
    await new Promise((resolve) => setTimeout(resolve));
    this.state = 'running';
  }

  async dispose() {
    if (this.state !== 'running') throw new Error('Client is not running');
    this.state = 'stopped';
  }
}

test('a restart during a start leaves one client running', async () => {
  const clients = [];
  const lifecycle = new Lifecycle(() => clients[clients.push(new SlowClient()) - 1]);
  await Promise.all([lifecycle.start(), lifecycle.stop(), lifecycle.start(), lifecycle.start()]);
  expect(clients.map(({ state }) => state)).toEqual(['stopped', 'running']);
});
