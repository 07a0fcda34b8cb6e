// The server on one package of each flavour, beside VS Code's JSON server.
import { completing, editing, EDITS, opened, starting, STARTS } from './actions';
import { ARCHBASE, type Sample, SAMPLES, TLFSUITE, WEFT, workspaceOf } from './samples';
import { inTurn, worstRatio } from './stats';
import { ratio, row } from './table';

type Figures = Record<'start' | 'edit' | 'completion' | 'memory', number[]>;

async function measure(sample: Sample): Promise<Figures> {
  // The JSON server reads no TOML, so WEFT is compared with its lightest work.
  const sides = [['Waybill', sample] as const, ['JSON server', sample === WEFT ? TLFSUITE : sample] as const];
  const start = await inTurn(
    STARTS,
    sides.map(([kind, each]) => starting(kind, each, workspaceOf(each, 1))),
  );
  const running = await Promise.all(
    sides.map(async ([kind, each]) => [await opened(kind, each, workspaceOf(each, 1)), each] as const),
  );
  const edit = await inTurn(
    EDITS,
    running.map(([client, each]) => editing(client, each)),
  );
  const completion = await inTurn(EDITS, await Promise.all(running.map(([client, each]) => completing(client, each))));
  const memory = running.map(([client]) => client.peakMemory);
  await Promise.all(running.map(([client]) => client.stop()));
  return { start, edit, completion, memory };
}

export async function benchServer(): Promise<void> {
  const archbase = await measure(ARCHBASE);
  const others: Figures[] = [];
  for (const sample of SAMPLES) if (sample !== ARCHBASE) others.push(await measure(sample));
  const worst = (key: keyof Figures, among = [archbase, ...others]): number[] =>
    worstRatio(among.map((figures) => figures[key]));
  row(['Start, until the first findings', "VS Code's JSON server"], ratio('ms', worst('start', others)));
  row(['The same, for an Archbase app in TSX', 'the same'], ratio('ms', archbase.start));
  row(['An edit in a manifest', 'the same'], ratio('ms', worst('edit')));
  row(['A completion', 'the same'], ratio('ms', worst('completion')));
  row(["The server's peak memory", 'the same'], ratio('MB', worst('memory')));
}
