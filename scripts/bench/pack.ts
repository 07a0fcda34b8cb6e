// Packing a payload of 1 GB, beside the system's own tools.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { peakMemory } from './command-line';
import { WAYBILL } from './peers';
import { INT, type Sample, textOf, WEFT, workspaceOf } from './samples';
import { insist, inTurn, timed, worstRatio } from './stats';
import { bounded, ratio, row } from './table';

const [FILES, FILE_BYTES] = [20, 50e6];

/** Every other file is noise, and the rest is text that compresses to half. */
function largePackage(sample: Sample, folder: string): string {
  const root = join(workspaceOf(sample, 1), '0');
  writeFileSync(join(root, sample.fileName), textOf(sample));
  mkdirSync(join(root, folder, 'data'));
  for (let index = 0; index < FILES; index++) {
    const content = index % 2 === 0 ? randomBytes(FILE_BYTES) : randomBytes(FILE_BYTES / 2).toString('hex');
    writeFileSync(join(root, folder, 'data', String(index)), content);
  }
  return root;
}

type Figures = Record<'pack' | 'check', { times: number[]; memory: number }>;

async function measure(sample: Sample, folder: string): Promise<Figures> {
  const cwd = largePackage(sample, folder);
  const waybill =
    (...args: string[]) =>
    () =>
      timed(() => {
        const { status } = spawnSync(process.execPath, [WAYBILL, ...args], { cwd });
        // The check of an INT archive exits with 1, since it is not signed.
        insist(status === 0 || (status === 1 && args[0] === 'check'), `waybill ${args.join(' ')} failed`);
      });
  const shell = (script: string) => () => timed(() => execFileSync('sh', ['-c', script], { cwd }));

  const packs = await inTurn(1, [waybill('pack'), shell(`sha256sum ${folder}/data/* && tar czf peer.tgz ${folder}`)]);
  const archive = readdirSync(cwd).find((name) => /\.(?:int|zst)$/.test(name)) ?? '';
  const checks = await inTurn(3, [waybill('check', archive), shell(`tar xOf ${archive} | sha256sum`)]);
  const figures = {
    pack: { times: packs, memory: peakMemory(cwd, ['pack']) },
    check: { times: checks, memory: peakMemory(cwd, ['check', archive]) },
  };
  rmSync(cwd, { recursive: true });
  return figures;
}

export async function benchPack(): Promise<void> {
  const all = [await measure(INT, 'payload'), await measure(WEFT, 'ui')];
  const report = (key: keyof Figures, labels: [string, string]): void => {
    row(labels, ratio('ms', worstRatio(all.map((figures) => figures[key].times)), 1.5));
    row(['Its peak memory', ''], bounded('MB', Math.max(...all.map((figures) => figures[key].memory)), 200));
  };
  report('pack', ['`waybill pack`, 1 GB', '`sha256sum` and `tar czf`']);
  report('check', ['`waybill check` of that archive', '`tar xO` and `sha256sum`']);
}
