// How the cost grows with a workspace or an app, and how long the editor waits meanwhile.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Lines } from '../../server/src/document/lines';
import { run } from '../programs';
import { editing, EDITS, opened } from './actions';
import { Client } from './client';
import { waybill } from './command-line';
import { appWithSource } from './packages';
import { ARCHBASE, faulty, GEOGRAM, textOf, WEFT, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const HOVER = { position: { line: 1, character: 4 } };

const PARSE_ALL = `
const parser = require('acorn').Parser.extend(require('@sveltejs/acorn-typescript').tsPlugin({ jsx: true }));
for (const name of fs.readdirSync(process.argv[1])) {
  const text = fs.readFileSync(path.join(process.argv[1], name), 'utf8');
  parser.parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
}`;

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

/** The longest that a hover in another manifest waits, while `work` goes on. */
async function longestWait(client: Client, uri: string, work: Promise<unknown>): Promise<number> {
  const waits: number[] = [];
  const ended = work.then(() => true);
  do waits.push(await timed(() => client.request('textDocument/hover', { ...HOVER, textDocument: { uri } })));
  while (!(await Promise.race([ended, pause(10)])));
  return Math.max(...waits);
}

async function waitsBehindLargeApp(root: string): Promise<number[]> {
  const client = await new Client('Waybill', root).initialize(ARCHBASE);
  const small = await client.openOther('small/wapp.toml', textOf(WEFT));
  await client.request('textDocument/hover', { ...HOVER, textDocument: { uri: small } });
  const text = faulty(ARCHBASE);
  const opening = await longestWait(
    client,
    small,
    client.open(ARCHBASE, text).then(() => client.showing(2)),
  );
  const position = new Lines(text).position(text.indexOf('reading.add'));
  const references = client.request('textDocument/references', { position, context: { includeDeclaration: true } });
  const finding = await longestWait(client, small, references);
  await client.stop();
  return [opening, finding];
}

/** Every package has a finding, so that all stay shown. */
async function editsAfterValidation(): Promise<number[]> {
  const root = workspaceOf(ARCHBASE, 1000);
  for (let index = 1; index < 1000; index++) appendFileSync(join(root, String(index), ARCHBASE.fileName), ',');
  const [validated, plain] = await Promise.all([opened('Waybill', ARCHBASE, root), opened('Waybill', ARCHBASE, root)]);
  await plain.request('waybill/packages', {});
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

/** In a process of its own, as the check is. */
const parsing = (folder: string) => (): Promise<number> =>
  timed(() => run(process.execPath, ['-e', PARSE_ALL, folder]));

export async function benchGrowth(): Promise<void> {
  const roots = [chainOf(2000), workspaceOf(ARCHBASE, 2000), chainOf(200)];
  const [linked = NaN, alone = NaN, tenth = NaN] = await inTurn(
    3,
    roots.map((root) => waybill(root)),
  );
  row(['`waybill check`, 2,000 linked apps', 'the same, standing alone'], ratio('ms', [linked, alone], 1.3));
  row(['The same, for growth', '200 linked apps'], ratio('ms', [linked, tenth], 10));
  row(['Edit after Validate on 1,000 packages', 'before it'], ratio('ms', await editsAfterValidation(), 1.5));

  const scripts = [60_000, 6000].map((functions) => waybill(longScript(functions)));
  row(['`waybill check`, a script of 60,000 functions', '6,000'], ratio('ms', await inTurn(3, scripts), 10));
  const large = appWithSource(900);
  const [whole = NaN, parsed = NaN] = await inTurn(3, [
    waybill(large, ': 1 error, 1 warning.\n'),
    parsing(join(large, '0/src')),
  ]);
  row(['`waybill check`, an app of 900 files', 'parsing them'], ratio('ms', [whole, parsed], 3));
  const [opening = NaN, finding = NaN] = await waitsBehindLargeApp(large);
  row(['Longest wait while an app of 900 files opens', 'its whole check'], ratio('ms', [opening, whole], 0.1));
  row(['The same, in all', ''], bounded('ms', opening, 100));
  row(['The same, during Find References', ''], bounded('ms', finding, 100));
}
