// What the benchmark does with a server, each with a check that the server did its work.
import { Lines } from '../../server/src/document/lines';
import { Client, type Kind, type Launch } from './client';
import { faulty, type Sample, textOf } from './samples';
import { insist, timed } from './stats';

export const STARTS = 25;
export const EDITS = 500;

export async function opened(kind: Kind, sample: Sample, root: string, launch?: Launch): Promise<Client> {
  const client = await new Client(kind, root, launch).initialize(sample);
  const found = await client.open(sample, faulty(sample));
  insist(found > 0, `${kind} missed the fault in ${sample.flavour}`);
  return client;
}

export const starting = (kind: Kind, sample: Sample, root: string) => async (): Promise<number> => {
  const start = performance.now();
  const client = await opened(kind, sample, root);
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
