import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One of the examples, with a value that both Waybill and a schema can find fault with. */
export interface Sample {
  readonly flavour: string;
  readonly example: string;
  readonly fileName: string;
  /** In a closed set, so that it also serves to complete. */
  readonly value: string;
  /** Every text that another copy must change to be a package of its own. */
  readonly identity: RegExp;
}

export const ARCHBASE: Sample = {
  flavour: 'archbase',
  example: 'archbase-reading-list',
  fileName: 'manifest.json',
  value: 'storage',
  identity: /(?<=example\.)reading-list|reading(?=\.)|(?<=Alt\+)L/g,
};
export const WEFT: Sample = {
  flavour: 'weft',
  example: 'weft-metronome',
  fileName: 'wapp.toml',
  value: 'sys:notifications',
  identity: /metronome/g,
};
export const SAMPLES: readonly Sample[] = [
  ARCHBASE,
  {
    flavour: 'geogram',
    example: 'geogram-trail-weather',
    fileName: 'manifest.json',
    value: 'host_read',
    identity: /trail-weather/g,
  },
  {
    flavour: 'int',
    example: 'int-backup-buddy',
    fileName: 'manifest.json',
    value: 'system',
    identity: /(?<="name": ")backup-buddy/g,
  },
  {
    flavour: 'tlfsuite',
    example: 'tlfsuite-snippets',
    fileName: 'tlfsuite.json',
    value: 'boolean',
    identity: /snippets/g,
  },
  WEFT,
];

export const FAULT = 'planted';

export const textOf = ({ example, fileName }: Sample): string =>
  readFileSync(join('examples', example, fileName), 'utf8');

export const withFault = ({ value }: Sample, text: string): string => text.replace(`"${value}"`, `"${FAULT}"`);

const scratch = mkdtempSync(join(tmpdir(), 'waybill-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder of packages `0`, `1`, …, of which the first has the planted fault. */
export function workspaceOf(sample: Sample, count: number): string {
  const root = mkdtempSync(join(scratch, 'w'));
  const text = textOf(sample);
  for (let index = 0; index < count; index++) {
    const folder = join(root, String(index));
    cpSync(join('examples', sample.example), folder, { recursive: true });
    writeFileSync(
      join(folder, sample.fileName),
      index === 0 ? withFault(sample, text) : text.replace(sample.identity, `$&${index}`),
    );
  }
  return root;
}
