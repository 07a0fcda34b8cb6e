// An app shaped like a large editor: hundreds of scripts that import each other in circles, one object that goes to
// every component, and a single call of the SDK deep inside.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Client } from './client';
import { ARCHBASE, workspaceOf } from './samples';
import { insist } from './stats';
import { bounded, ratio, row } from './table';

const FILES = 600;
const KEYSTROKES = 40;
const KEYSTROKE_GAP_MS = 100;

const component = (name: string, child: string): string => `
export function ${name}({ app, rows, ...rest }: { app: Editor; rows: Row[] }) {
  const [query, setQuery] = useState('');
  const shown = useMemo(() => rows.filter(({ title }) => title.includes(query)), [rows, query]);
  const pick = (row: Row) => app.setState({ ...app.state, ${name}: { ...row, query } });
  return (
    <section {...rest} onKeyDown={(event) => event.key === 'Escape' && setQuery('')}>
      {shown.map((row) => <${child} {...rest} key={row.id} app={app} rows={row.children} onPick={() => pick(row)} />)}
    </section>
  );
}
`;

function script(index: number): string {
  const imported = [1, 7, 31, 101, 211, 307].map((distance) => (index + distance) % FILES);
  return [
    "import { useMemo, useState } from 'react';\n",
    ...imported.map((other) => `import { View${other}x0 } from './View${other}';\n`),
    // One in six is parsed for its imports alone.
    index % 6 === 0 ? `export const load = () => import('./View${imported[0] ?? 0}');\n` : '',
    ...Array.from({ length: 18 }, (_, part) =>
      component(`View${index}x${part}`, `View${imported[part % imported.length] ?? 0}x0`),
    ),
  ].join('');
}

export async function benchTangledApp(): Promise<void> {
  const root = workspaceOf(ARCHBASE, 1);
  const edited = `import { useWorkspace } from '@archbase/workspace-sdk';\n${script(300)}
export const Bell = ({ app }: { app: Editor }) => useWorkspace().notifications.info(app.state.title);\n`;
  for (let index = 0; index < FILES; index++) {
    writeFileSync(join(root, `0/src/View${index}.tsx`), index === 300 ? edited : script(index));
  }
  appendFileSync(join(root, '0/src/App.tsx'), "export { View0x0 } from './View0';\n");

  const client = await new Client('Waybill', root).initialize(ARCHBASE);
  await client.openScript('src/View300.tsx', edited);
  await client.showing(1);
  const first = client.cpuTime;
  for (let round = 0; round < KEYSTROKES; round++) {
    insist(
      (await client.change(`${edited}export const typed${round} = 1;\n`)) === 1,
      'the script has lost its finding',
    );
    await pause(KEYSTROKE_GAP_MS);
  }
  const keystroke = (client.cpuTime - first) / KEYSTROKES;
  row(
    ['A keystroke in a script of an app of 600, processor time', 'its first check'],
    ratio('ms', [keystroke, first], 0.05),
  );
  row(["The server's peak memory then", ''], bounded('MB', client.peakMemory, 300));
  await client.stop();
}
