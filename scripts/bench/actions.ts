// What the benchmark does with a server, each with a check that the server did its work.
import { setTimeout as pause } from 'node:timers/promises';
import { Lines } from '../../server/src/document/lines';
import { Client, type Kind, type Launch } from './client';
import { faulty, type Sample, textOf } from './samples';
import { insist, timed } from './stats';

export const STARTS = 25;
export const EDITS = 500;
const SETTLE_MS = 300;

export async function opened(kind: Kind, sample: Sample, root: string, launch?: Launch): Promise<Client> {
  const client = await new Client(kind, root, launch).initialize(sample);
  let found = await client.open(sample, faulty(sample));
  // Tombi takes a schema in the background, and its start is not what is measured.
  for (let left = kind === 'Tombi' ? 20 : 0; found === 0 && left > 0; left--) {
    await pause(SETTLE_MS);
    found = await client.change(faulty(sample));
  }
  insist(found > 0, `${kind} missed the fault in ${sample.flavour}`);
  return client;
}

export const starting = (kind: Kind, sample: Sample, root: string, launch?: Launch) => async (): Promise<number> => {
  const start = performance.now();
  const client = await opened(kind, sample, root, launch);
  const time = performance.now() - start;
  await client.stop();
  return time;
};

/** Each edit plants the fault or removes it, and no two texts are the same. `always` is how many findings stay. */
export const editing = (client: Client, sample: Sample, always = 0) => {
  const texts = [textOf(sample), faulty(sample)];
  return (round: number): Promise<number> =>
    timed(async () => {
      const spaces = round.toString(2).replace(/./g, (bit) => (bit === '0' ? ' ' : '\t'));
      const found = await client.change(`${texts[round % 2] ?? ''}${spaces}`);
      insist(Math.sign(found - always) === round % 2, `${client.kind} is wrong about an edit to ${sample.flavour}`);
    });
};

export async function completing(client: Client, sample: Sample): Promise<() => Promise<number>> {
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

/** The workspace is empty, so that reading it has loaded nothing of the flavour yet. */
export const firstChecking =
  (sample: Sample, root: string, findings = 1) =>
  async (): Promise<number> => {
    const client = await new Client('Waybill', root).initialize(sample, []);
    await client.request('waybill/packages', {});
    const time = await timed(() => Promise.all([client.open(sample, faulty(sample)), client.showing(findings)]));
    await client.stop();
    return time;
  };
