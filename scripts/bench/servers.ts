import { setTimeout as pause } from 'node:timers/promises';
import { Lines } from '../../server/src/document/lines';
import { Client, HEAP_PROBE, type Kind } from './client';
import { ARCHBASE, type Sample, SAMPLES, textOf, WEFT, withFault, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, compared } from './table';

const STARTS = 25;
const EDITS = 500;
const SETTLE_MS = 300;

const faulty = (sample: Sample): string => withFault(sample, textOf(sample));

async function opened(kind: Kind, sample: Sample, root: string, nodeFlags?: string[]): Promise<Client> {
  const client = await new Client(kind, root, nodeFlags).initialize(sample);
  // Tombi takes a schema in the background, and its start is not what is measured.
  if (kind === 'Tombi') await pause(SETTLE_MS);
  insist((await client.open(sample, faulty(sample))) > 0, `${kind} missed the fault in ${sample.flavour}`);
  return client;
}

const starting = (kind: Kind, sample: Sample, root: string) => async (): Promise<number> => {
  const start = performance.now();
  const client = await opened(kind, sample, root);
  const time = performance.now() - start;
  await client.stop();
  return time;
};

/** Each edit plants the fault or removes it, and no two texts are the same. */
const editing = (client: Client, sample: Sample) => {
  const texts = [textOf(sample), faulty(sample)];
  return (round: number): Promise<number> =>
    timed(async () => {
      const found = await client.change(
        `${texts[round % 2] ?? ''}${round.toString(2).replace(/./g, (bit) => (bit === '0' ? ' ' : '\t'))}`,
      );
      insist(Math.sign(found) === round % 2, `${client.kind} is wrong about an edit to ${sample.flavour}`);
    });
};

async function completing(client: Client, sample: Sample): Promise<() => Promise<number>> {
  const text = textOf(sample).replace(`"${sample.value}"`, '""');
  const { start: position } = new Lines(text).range({ start: text.indexOf('""') + 1, end: 0 });
  await client.change(text);
  return () =>
    timed(async () => {
      const list = await client.request<{ items?: { label: string }[] } | { label: string }[]>(
        'textDocument/completion',
        { position },
      );
      const items = Array.isArray(list) ? list : (list.items ?? []);
      insist(
        items.some(({ label }) => label.includes(sample.value)),
        `${client.kind} does not complete ${sample.flavour}`,
      );
    });
}

async function againstPeer(sample: Sample): Promise<void> {
  const { flavour } = sample;
  const [peer, target]: [Kind, number] = sample === WEFT ? ['Tombi', 2] : ['JSON server', 1.5];
  const root = workspaceOf(sample, 1);
  const kinds = ['Waybill', peer] as const;
  if (peer !== 'Tombi') {
    compared(
      `Start to first diagnostics, ${flavour}`,
      'ms',
      await inTurn(
        STARTS,
        kinds.map((kind) => starting(kind, sample, root)),
      ),
      peer,
      0.8,
    );
  }

  const clients = await Promise.all(kinds.map((kind) => opened(kind, sample, root)));
  compared(
    `Edit to diagnostics, ${flavour}`,
    'ms',
    await inTurn(
      EDITS,
      clients.map((client) => editing(client, sample)),
    ),
    peer,
    target,
  );
  compared(
    `Completion, ${flavour}`,
    'ms',
    await inTurn(EDITS, await Promise.all(clients.map((client) => completing(client, sample)))),
    peer,
    target,
  );
  if (peer !== 'Tombi') {
    compared(
      `Peak memory, ${flavour}`,
      'MB',
      clients.map((client) => client.peakMemory),
      peer,
      1.1,
    );
  }
  await Promise.all(clients.map((client) => client.stop()));
}

/** The workspace is empty, so that reading it has loaded nothing of the flavour yet. */
async function firstValidation(sample: Sample): Promise<void> {
  const root = workspaceOf(sample, 1);
  const once = async (): Promise<number> => {
    const client = await new Client('Waybill', root).initialize(sample, []);
    await client.request('waybill/packages', {});
    const time = await timed(async () =>
      insist((await client.open(sample, faulty(sample))) > 0, 'Waybill missed the fault'),
    );
    await client.stop();
    return time;
  };
  bounded(`First validation, ${sample.flavour}`, 'ms', (await inTurn(STARTS, [once]))[0] ?? NaN, 50);
}

export async function benchServers(): Promise<void> {
  for (const sample of SAMPLES) {
    await againstPeer(sample);
    await firstValidation(sample);
  }
}

export async function benchLargeWorkspace(large: string): Promise<void> {
  const roots = [large, workspaceOf(ARCHBASE, 1)];
  compared(
    'Start to first diagnostics among 10,000 packages',
    'ms',
    await inTurn(
      STARTS,
      roots.map((root) => starting('Waybill', ARCHBASE, root)),
    ),
    'alone',
    1.25,
  );
  const clients = await Promise.all(roots.map((root) => opened('Waybill', ARCHBASE, root)));
  const [indexed] = await Promise.all(clients.map((client) => client.request<unknown[]>('waybill/packages', {})));
  insist(indexed?.length === 10_000, 'the index is not complete');
  compared(
    'An edit among 10,000 packages',
    'ms',
    await inTurn(
      EDITS,
      clients.map((client) => editing(client, ARCHBASE)),
    ),
    'alone',
    2,
  );
  await Promise.all(clients.map((client) => client.stop()));
}

export async function benchLongSession(): Promise<void> {
  const client = await opened('Waybill', ARCHBASE, workspaceOf(ARCHBASE, 1), HEAP_PROBE);
  const work = async (): Promise<number> => {
    await inTurn(10_000, [editing(client, ARCHBASE)]);
    for (let round = 0; round < 1000; round++) {
      client.close();
      await client.open(ARCHBASE, faulty(ARCHBASE));
    }
    return client.liveHeap();
  };
  const [first, second] = [await work(), await work()];
  compared('Live heap after 10,000 more edits and 1,000 more opens', 'MB', [second, first], 'after as many', 1.1);
  await client.stop();
}
