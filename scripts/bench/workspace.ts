import { editing, EDITS, opened, starting, STARTS } from './actions';
import { HEAP_PROBE } from './client';
import { ARCHBASE, faulty, workspaceOf } from './samples';
import { insist, inTurn } from './stats';
import { ratio, row } from './table';

export async function benchLargeWorkspace(large: string): Promise<void> {
  const roots = [large, workspaceOf(ARCHBASE, 1)];
  const starts = roots.map((root) => starting('Waybill', ARCHBASE, root));
  row(['Start among 10,000 packages', 'alone'], ratio('ms', await inTurn(STARTS, starts)));
  const clients = await Promise.all(roots.map((root) => opened('Waybill', ARCHBASE, root)));
  const [indexed] = await Promise.all(clients.map((client) => client.request<unknown[]>('waybill/packages', {})));
  insist(indexed?.length === 10_000, 'the index is not complete');
  const edits = clients.map((client) => editing(client, ARCHBASE));
  row(['Edit among 10,000 packages', 'alone'], ratio('ms', await inTurn(EDITS, edits), 2));
  await Promise.all(clients.map((client) => client.stop()));
}

export async function benchLongSession(): Promise<void> {
  const client = await opened('Waybill', ARCHBASE, workspaceOf(ARCHBASE, 1), { flags: HEAP_PROBE });
  const work = async (): Promise<number> => {
    await inTurn(10_000, [editing(client, ARCHBASE)]);
    for (let round = 0; round < 1000; round++) {
      client.close();
      await client.open(ARCHBASE, faulty(ARCHBASE));
    }
    return client.liveHeap();
  };
  const [first, second] = [await work(), await work()];
  row(['Live heap after 20,000 edits and 2,000 opens', 'after half'], ratio('MB', [second, first], 1.1));
  await client.stop();
}
