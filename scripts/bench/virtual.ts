// A workspace that the server can only read through its client, as on the web.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { editing } from './actions';
import { Client, type Launch } from './client';
import { ARCHBASE, faulty, type Sample, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, row } from './table';

const LATENCY_MS = 50;
const QUIET_MS = 500;

const ANSWERS: Partial<Record<string, (path: string) => unknown>> = {
  'waybill/fs/list': (path) =>
    readdirSync(path, { withFileTypes: true }).map((entry) => [entry.name, entry.isFile() ? 'file' : 'folder']),
  'waybill/fs/stat': (path) => ({ kind: 'file', size: statSync(path).size }),
  'waybill/fs/read': (path) => readFileSync(path, 'base64'),
};

async function measure(sample: Sample): Promise<{ first: number; requests: number }> {
  const root = workspaceOf(sample, 1000);
  let requests = 0;
  const answerFiles: Launch['answerFiles'] = async (method, uri) => {
    requests++;
    await pause(LATENCY_MS);
    return { value: ANSWERS[method]?.(join(root, decodeURIComponent(new URL(uri).pathname))) };
  };
  const client = await new Client('Waybill', root, { answerFiles }).initialize(sample);
  const first = await timed(async () =>
    insist((await client.open(sample, faulty(sample))) > 0, 'the fault was missed'),
  );
  // Until the scan is over, its requests could not be told from a keystroke's.
  insist((await client.request<unknown[]>('waybill/packages', {})).length === 1000, 'the index is not complete');
  await pause(QUIET_MS);
  requests = 0;
  await inTurn(100, [editing(client, sample)]);
  await pause(QUIET_MS);
  await client.stop();
  return { first, requests };
}

export async function benchVirtualWorkspace(): Promise<void> {
  const { first, requests } = await measure(ARCHBASE);
  insist(requests === 0, 'a keystroke asked for a file');
  row(['A virtual workspace, from opening to findings', ''], bounded('ms', first, 1000));
}
