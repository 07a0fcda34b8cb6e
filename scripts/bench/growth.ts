// Guards against a cost that grows faster than its input. The manual gives none of these figures.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { editing, EDITS, opened } from './actions';
import { HEAP_PROBE } from './client';
import { waybill } from './command-line';
import { ARCHBASE, faulty, GEOGRAM, workspaceOf } from './samples';
import { insist, inTurn } from './stats';
import { ratio, row } from './table';

/** Apps that each depend on the next one, and run its command. */
function chainOf(count: number): string {
  const root = workspaceOf(ARCHBASE, count);
  for (let index = 1; index + 1 < count; index++) {
    const path = join(root, String(index), ARCHBASE.fileName);
    const links = {
      dependencies: { [`org.example.reading-list${index + 1}`]: '*' },
      activationEvents: [`onCommand:reading${index + 1}.add`],
    };
    writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...links }, null, 2));
  }
  return root;
}

/** Every package has a finding, so that all stay shown. */
async function editsAfterValidation(): Promise<number[]> {
  const root = workspaceOf(ARCHBASE, 1000);
  for (let index = 1; index < 1000; index++) appendFileSync(join(root, String(index), ARCHBASE.fileName), ',');
  const [validated, plain] = await Promise.all([
    opened('Waybill', ARCHBASE, root),
    opened('Waybill', ARCHBASE, workspaceOf(ARCHBASE, 1)),
  ]);
  insist((await validated.request<unknown[]>('waybill/validate', {})).length === 1000, 'not all were validated');
  const times = await inTurn(EDITS, [editing(validated, ARCHBASE), editing(plain, ARCHBASE)]);
  await Promise.all([validated.stop(), plain.stop()]);
  return times;
}

function longScript(functions: number): string {
  const root = workspaceOf(GEOGRAM, 1);
  appendFileSync(
    join(root, '0/main.js'),
    Array.from({ length: functions }, (_, n) => `function f${n}() {}\n`).join(''),
  );
  return root;
}

/** In MB, after two equal spells of editing, closing and opening. */
async function liveHeaps(): Promise<number[]> {
  const client = await opened('Waybill', ARCHBASE, workspaceOf(ARCHBASE, 1), { flags: HEAP_PROBE });
  const work = async (): Promise<number> => {
    await inTurn(5000, [editing(client, ARCHBASE)]);
    for (let round = 0; round < 500; round++) {
      client.close();
      await client.open(ARCHBASE, faulty(ARCHBASE));
    }
    return client.liveHeap();
  };
  const [first, second] = [await work(), await work()];
  await client.stop();
  return [second, first];
}

export async function benchGrowth(): Promise<void> {
  const roots = [chainOf(2000), workspaceOf(ARCHBASE, 2000), chainOf(200)];
  const [linked = NaN, alone = NaN, tenth = NaN] = await inTurn(
    3,
    roots.map((root) => waybill(root)),
  );
  row(['`waybill check`, 2,000 linked apps', 'the same, standing alone'], ratio('ms', [linked, alone], 1.3));
  row(['The same, for growth', '200 linked apps'], ratio('ms', [linked, tenth], 10));
  row(['An edit among 1,000 packages with findings', 'alone'], ratio('ms', await editsAfterValidation(), 1.5));

  const scripts = [60_000, 6000].map((functions) => waybill(longScript(functions)));
  row(['`waybill check`, a script of 60,000 functions', '6,000'], ratio('ms', await inTurn(3, scripts), 10));
  row(['Live heap after 10,000 edits and 1,000 opens', 'after half'], ratio('MB', await liveHeaps(), 1.1));
}
