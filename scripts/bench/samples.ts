import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** One of the examples, with a value that both Waybill and a schema can find fault with. */
export interface Sample {
  readonly flavour: string;
  readonly example: string;
  readonly fileName: string;
  /** In a closed set, so that it also serves to complete. */
  readonly value: string;
  /** Every text that another copy must change to be a package of its own. */
  readonly identity: RegExp;
  /** The only files beside the manifest, in place of the example's. */
  readonly files?: Readonly<Record<string, string>>;
}

export const ARCHBASE: Sample = {
  flavour: 'archbase',
  example: 'archbase-reading-list',
  fileName: 'manifest.json',
  value: 'statusBar',
  identity: /(?<=example\.)reading-list|readingList|reading(?=\.)|(?<=Alt\+)L/g,
};

const EMPTY_COMPONENT = 'export default () => null;\n';
export const SMALL_APP: Sample = {
  ...ARCHBASE,
  files: { 'src/App.tsx': EMPTY_COMPONENT, 'src/Unread.tsx': EMPTY_COMPONENT },
};
export const WEFT: Sample = {
  flavour: 'weft',
  example: 'weft-metronome',
  fileName: 'wapp.toml',
  value: 'sys:notifications',
  identity: /metronome/g,
};
export const TLFSUITE: Sample = {
  flavour: 'tlfsuite',
  example: 'tlfsuite-snippets',
  fileName: 'tlfsuite.json',
  value: 'boolean',
  identity: /snippets/g,
};
export const GEOGRAM: Sample = {
  flavour: 'geogram',
  example: 'geogram-trail-weather',
  fileName: 'manifest.json',
  value: 'host_read',
  identity: /trail-weather/g,
};

export const INT: Sample = {
  flavour: 'int',
  example: 'int-backup-buddy',
  fileName: 'manifest.json',
  value: 'system',
  identity: /(?<="name": ")backup-buddy/g,
};
export const SAMPLES: readonly Sample[] = [ARCHBASE, GEOGRAM, INT, TLFSUITE, WEFT];

export const FAULT = 'planted';

export const textOf = ({ example, fileName }: Sample): string =>
  readFileSync(join('examples', example, fileName), 'utf8').replace(
    'capabilities = []',
    `capabilities = ["${WEFT.value}"]`,
  );

export const faulty = (sample: Sample): string => textOf(sample).replace(`"${sample.value}"`, `"${FAULT}"`);

const scratch = mkdtempSync(join(tmpdir(), 'waybill-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(join(scratch, 's'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A new folder of packages `0`, `1`, …. The first has the planted fault, and with `areAllFaulty` each has. */
export function workspaceOf(sample: Sample, count: number, areAllFaulty = false): string {
  const root = mkdtempSync(join(scratch, 'w'));
  const source = sample.files
    ? folderWith({ ...sample.files, [sample.fileName]: textOf(sample) })
    : join('examples', sample.example);
  const naming = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:json|toml|tsx)$/.test(name))
    .map((name) => ({ name, text: readFileSync(join(source, name), 'utf8') }));
  for (let index = 0; index < count; index++) {
    const folder = join(root, String(index));
    cpSync(source, folder, { recursive: true });
    if (index === 0) writeFileSync(join(folder, sample.fileName), faulty(sample));
    else {
      for (const { name, text } of naming) {
        const own = areAllFaulty && name === sample.fileName ? faulty(sample) : text;
        writeFileSync(join(folder, name), own.replace(sample.identity, `$&${index}`));
      }
    }
  }
  return root;
}
