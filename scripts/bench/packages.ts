// Packages with much to read besides the manifest.
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { editing, EDITS, firstChecking, opened } from './actions';
import { Client } from './client';
import { ARCHBASE, type Sample, WEFT, WITHOUT_SOURCE, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, ratio, row } from './table';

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
export function appWithSource(count: number): string {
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

/** Its signature does not match, which only hashing every file can show. */
function signedPackage(megabytes: number): string {
  const root = workspaceOf(WEFT, 1);
  const key = generateKeyPairSync('ed25519').publicKey.export({ format: 'der', type: 'spki' }).subarray(-32);
  mkdirSync(join(root, '0/target'));
  for (let left = megabytes; left > 0; left -= 50) {
    writeFileSync(join(root, `0/target/${left}`), randomBytes(50e6));
  }
  writeFileSync(join(root, '0/signature.sig'), '0'.repeat(128));
  writeFileSync(join(root, 'weft-sign.pub'), key.toString('hex'));
  return root;
}

/** `large` has one finding that `plain` lacks. */
async function editsIn(sample: Sample, large: string, plain: string): Promise<{ times: number[]; memory: number[] }> {
  const [ours, theirs] = await Promise.all([opened('Waybill', sample, large), opened('Waybill', sample, plain)]);
  await ours.showing(2);
  const times = await inTurn(EDITS, [editing(ours, sample, 1), editing(theirs, sample)]);
  const memory = [ours.peakMemory, theirs.peakMemory];
  await Promise.all([ours.stop(), theirs.stop()]);
  return { times, memory };
}

/** A keystroke in the script that has a finding, and one in the manifest. */
async function editsInScriptAndManifest(root: string, script: string): Promise<number[]> {
  const text = readFileSync(join(root, '0', script), 'utf8');
  const [coding, plain] = await Promise.all([
    new Client('Waybill', root).initialize(ARCHBASE),
    opened('Waybill', ARCHBASE, root),
  ]);
  await Promise.all([coding.openScript(script, text), plain.showing(2)]);
  const typing = (round: number): Promise<number> =>
    timed(async () =>
      insist(
        (await coding.change(`${text}export const typed${round} = 1;\n`)) === 1,
        'the script has lost its finding',
      ),
    );
  const times = await inTurn(EDITS, [typing, editing(plain, ARCHBASE, 1)]);
  await Promise.all([coding.stop(), plain.stop()]);
  return times;
}

export async function benchLargePackages(): Promise<void> {
  const [app, bare] = [appWithSource(40), workspaceOf(WITHOUT_SOURCE, 1)];
  const [first = NaN] = await inTurn(9, [firstChecking(ARCHBASE, app, 2)]);
  row(['App of 40 TSX files, first full check', ''], bounded('ms', first, 400));
  row(['The same, edit', 'no source'], ratio('ms', (await editsIn(ARCHBASE, app, bare)).times, 1.5));

  row(
    ['The same, edit in a script', 'one in the manifest'],
    ratio('ms', await editsInScriptAndManifest(app, 'src/Part40.tsx'), 5),
  );
  const [small, large] = [
    await editsIn(WEFT, signedPackage(50), workspaceOf(WEFT, 1)),
    await editsIn(WEFT, signedPackage(200), workspaceOf(WEFT, 1)),
  ];
  row(['Signed package of 200 MB, edit', 'unsigned'], ratio('ms', large.times, 1.5));
  row(['The same, peak memory', '50 MB'], ratio('MB', [large.memory[0] ?? NaN, small.memory[0] ?? NaN], 1.1));
}
