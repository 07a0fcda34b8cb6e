// An app with much source.
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Client } from './client';
import { node, waybill } from './command-line';
import { WAYBILL } from './peers';
import { ARCHBASE, faulty, textOf, WEFT, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

const HOVER = { position: { line: 1, character: 4 } };

const panel = (name: string): string => `
export function ${name}({ items, onPick }: { items: readonly Item[]; onPick(item: Item): void }) {
  const sdk = useWorkspace();
  const [query, setQuery] = useState<string>(() => sdk.storage.get('query') ?? '');
  const shown = items.filter(({ title }) => title.toLowerCase().includes(query.trim().toLowerCase()));
  return (
    <section className="panel">
      <input value={query} onChange={(event) => setQuery(event.target.value)} placeholder="Search" />
      {shown.length === 0 ? <p>Nothing matches {query}.</p> : null}
      {shown.map((item) => <button key={item.id} onClick={() => onPick(item)}>{item.title}</button>)}
    </section>
  );
}
`;

/** Files of 5 kB, of which the last needs a permission that the manifest lacks. */
function appWithSource(count: number): string {
  const root = workspaceOf(ARCHBASE, 1);
  for (let file = 1; file <= count; file++) {
    const parts = [
      "import { useWorkspace } from '@archbase/workspace-sdk';\nimport { useState } from 'react';\n",
      'interface Item { id: string; title: string }\n',
      ...Array.from({ length: 8 }, (_, index) => panel(`Panel${index}`)),
      file === count ? "export const useGreeting = () => useWorkspace().notifications.info('Hello');\n" : '',
    ];
    writeFileSync(join(root, `0/src/Part${file}.tsx`), parts.join(''));
    appendFileSync(join(root, '0/src/App.tsx'), `export * as part${file} from './Part${file}';\n`);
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

async function waitWhileOpening(root: string): Promise<number> {
  const client = await new Client('Waybill', root).initialize(ARCHBASE);
  const small = await client.openOther('small/wapp.toml', textOf(WEFT));
  await client.request('textDocument/hover', { ...HOVER, textDocument: { uri: small } });
  const wait = await longestWait(
    client,
    small,
    client.open(ARCHBASE, faulty(ARCHBASE)).then(() => client.showing(2)),
  );
  await client.stop();
  return wait;
}

/** Writes the manifest of an app that has none, which includes the check of it. */
function init(root: string): Promise<number> {
  rmSync(join(root, '0/manifest.json'));
  return timed(() => {
    const { stdout } = node(root, [WAYBILL, 'init', 'archbase', '0']);
    insist(stdout.includes('permissions: the code'), 'init did not take the permissions from the source');
  });
}

export async function benchLargeApp(): Promise<void> {
  const [root, bare] = [appWithSource(900), appWithSource(900)];
  const [whole = NaN, adopting = NaN] = await inTurn(3, [waybill(root, ': 1 error, 1 warning.\n'), () => init(bare)]);
  row(['`waybill check`, an app of 900 files', ''], bounded('ms', whole));
  row(['`waybill init` on that app', 'its check'], ratio('ms', [adopting, whole], 2));
  row(['The longest wait in the editor while it opens', ''], bounded('ms', await waitWhileOpening(root), 100));
}
