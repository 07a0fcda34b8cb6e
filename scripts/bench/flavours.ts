import { setTimeout as pause } from 'node:timers/promises';
import { completing, editing, EDITS, firstChecking, opened, starting, STARTS } from './actions';
import type { Client, Kind } from './client';
import { NODE_22 } from './peers';
import { type Sample, SAMPLES, TLFSUITE, WEFT, workspaceOf } from './samples';
import { inTurn } from './stats';
import { bounded, type Cell, heading, ratio, rowOfFigures } from './table';

const CACHE_WRITTEN_MS = 2500;

async function start(sample: Sample, node: string): Promise<Cell> {
  // The JSON server reads no TOML, so WEFT is held against its lightest work.
  const theirs = sample === WEFT ? TLFSUITE : sample;
  const sides = [
    starting('Waybill', sample, workspaceOf(sample, 1), { node }),
    starting('JSON server', theirs, workspaceOf(theirs, 1), { node }),
  ];
  return ratio('ms', await inTurn(STARTS, sides));
}

/** As an earlier window would have. */
async function fillCompileCache(sample: Sample): Promise<void> {
  const client = await opened('Waybill', sample, workspaceOf(sample, 1), { node: NODE_22 });
  await pause(CACHE_WRITTEN_MS);
  await client.stop();
}

async function atWork(
  kinds: readonly Kind[],
  sample: Sample,
): Promise<Record<'edit' | 'completion' | 'memory', number[]>> {
  const root = workspaceOf(sample, 1);
  const clients = await Promise.all(kinds.map((kind) => opened(kind, sample, root)));
  const edit = await inTurn(
    EDITS,
    clients.map((client) => editing(client, sample)),
  );
  const completion = await inTurn(EDITS, await Promise.all(clients.map((client) => completing(client, sample))));
  const memory = clients.map(({ peakMemory }: Client) => peakMemory);
  await Promise.all(clients.map((client) => client.stop()));
  return { edit, completion, memory };
}

async function columnFor(sample: Sample): Promise<Record<string, Cell>> {
  const isToml = sample === WEFT;
  const { edit, completion, memory } = await atWork(['Waybill', isToml ? 'Tombi' : 'JSON server'], sample);
  if (isToml) memory.splice(1, 1, ...(await atWork(['JSON server'], TLFSUITE)).memory);
  await fillCompileCache(sample);
  const [first = NaN] = await inTurn(STARTS, [firstChecking(sample, workspaceOf(sample, 1))]);
  return {
    'Start, Node 20': await start(sample, process.execPath),
    'Start, Node 22': await start(sample, NODE_22),
    Edit: ratio('ms', edit),
    Completion: ratio('ms', completion),
    'Peak memory': ratio('MB', memory),
    'First check': bounded('ms', first),
  };
}

export async function benchFlavours(): Promise<void> {
  const columns: Record<string, Cell>[] = [];
  for (const sample of SAMPLES) columns.push(await columnFor(sample));
  heading('Work', ...SAMPLES.map(({ flavour }) => flavour));
  for (const work of Object.keys(columns[0] ?? {})) {
    rowOfFigures(
      work,
      columns.flatMap((column) => column[work] ?? []),
    );
  }
}
