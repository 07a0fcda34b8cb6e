import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@bytecodealliance/jco-transpile/wasm-tools';

const STARTER = 'server/src/formats/weft/starter-component';

/** Each binary in the repository, built from the WebAssembly text beside it. */
export async function components(): Promise<[path: string, content: Uint8Array | object][]> {
  const source = readFileSync(`${STARTER}.wat`, 'utf8');
  const examples = readdirSync('examples', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.wat'))
    .map((path) => join('examples', path));
  return [
    [`${STARTER}.json`, { source, base64: Buffer.from(await parse(source)).toString('base64') }],
    ...(await Promise.all(
      examples.map(async (path): Promise<[string, Uint8Array]> => [
        path.replace(/wat$/, 'wasm'),
        await parse(readFileSync(path, 'utf8')),
      ]),
    )),
  ];
}
