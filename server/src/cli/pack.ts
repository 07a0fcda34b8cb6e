import { inByteOrder } from '../base/bytes';
import { byteSize, count, printable, quote } from '../base/wording';
import type { Archive } from '../core/archive';
import { Includes } from '../core/includes';
import { runToEnd } from '../engine/steps';
import type { PackOrder } from '../features/pack/packer';
import { preparePacking } from '../features/pack/prepare';
import { describeLeftOut, filesOf } from '../features/pack/shipment';
import { packer } from '../node/pack/packer.lazy';
import { MAX_GLOB_LENGTH } from '../workspace/config-schema';
import { type CheckResult, resultOf } from '../workspace/findings';
import { parse } from './arguments';
import { absolute, type Command, type Run, shown, startRun } from './command';
import { openPackage } from './packages';
import { textReport } from './report/text';
import { type Terminal, UsageError } from './terminal';

const OPTIONS = {
  out: { type: 'string' },
  sign: { type: 'string' },
  include: { type: 'string', multiple: true },
  list: { type: 'boolean' },
} as const;

function refuseMisuse({ sign, include = [] }: { sign?: string; include?: string[] }, { key }: Archive): void {
  // An unset variable in a CI job must not give an archive that is signed with whatever key gpg likes.
  if (sign?.trim() === '') throw new UsageError('--sign needs a key.');
  if (sign !== undefined && (sign.includes('PRIVATE KEY') || (key === 'file' && /^\s*[\da-f]{64}\s*$/i.test(sign)))) {
    throw new UsageError(
      `--sign takes ${key === 'file' ? 'the path of a key file' : "a key's id"}, and never the key itself.`,
    );
  }
  if (include.some((glob) => glob === '' || glob.length > MAX_GLOB_LENGTH)) {
    throw new UsageError(`--include takes a glob of at most ${MAX_GLOB_LENGTH} characters.`);
  }
}

function showFindings({ terminal }: Run, { manifest, findings, unchecked }: CheckResult): void {
  if (findings.length + unchecked.length === 0) return;
  const { path, format, document } = manifest;
  const show = (each: string): string => shown(terminal, each);
  const files = [{ path, format, text: document.text, findings, unchecked }];
  const report = { files, rules: [], fixed: 0, maxWarnings: Infinity, isQuiet: false, show, showInRepository: show };
  terminal.warn(textReport(report, terminal.colours).trimEnd());
}

async function write(terminal: Terminal, order: Omit<PackOrder, 'signal' | 'onProgress'>): Promise<number> {
  const onProgress = (done: number): void => terminal.progress(() => `Packing… ${Math.floor(done * 100)}%`);
  const result = await terminal.interruptible((signal) => packer.write({ ...order, signal, onProgress }));
  if ('failure' in result) {
    terminal.warn(printable(`waybill: ${result.failure} No archive is written.`));
    return 2;
  }
  const { shipment, key } = order;
  const { unsignedWarning } = shipment.archive;
  if (key === undefined && unsignedWarning) terminal.warn(`waybill: ${unsignedWarning} Use --sign.`);
  const details = `${count(filesOf(shipment).length, 'file')}, ${byteSize(result.size)}, ${key === undefined ? 'not signed' : 'signed'}`;
  terminal.out(`Packed ${printable(shown(terminal, result.path))} (${details}).\n`);
  return 0;
}

export const packCommand: Command = {
  usage: 'pack [PATH]',
  summary: 'Check a package, and write the archive that its users install',
  options: [
    '--out FOLDER                      Where to write it, by default the current folder',
    "--sign KEY                        Sign it, with a GPG key's id or a key file, as its format has it",
    "--include GLOB                    Add files to the format's layout. It may be repeated",
    '--list                            Print the paths of the files that ship, and write nothing',
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, OPTIONS, 1);
    const run = startRun(invocation, { isSnapshot: true });
    const context = openPackage(run, positionals[0] ?? '.');
    const { manifest } = context;
    const archive = manifest.format.shipping;
    if (typeof archive === 'string') throw new UsageError(`There is no archive to pack. ${archive}`);
    refuseMisuse(values, archive);

    const result = resultOf(run.workspace, context);
    if (run.failures() > 0) return 2;
    showFindings(run, result);

    const includes = new Includes(values.include ?? []);
    const keyFile = archive.key === 'file' && values.sign !== undefined ? absolute(terminal, values.sign) : undefined;
    const { shipment, refusals } = runToEnd(
      preparePacking(context, result.findings, archive, { includes, formats, keyFile }),
    );
    if (shipment) {
      const unmatched = includes.unmatched(shipment.entries.map(({ path }) => path));
      for (const glob of unmatched) terminal.warn(`waybill: --include ${quote(glob)} matches nothing that can ship.`);
      if (shipment.leftOut.length > 0) terminal.warn(`Left out: ${describeLeftOut(shipment)}`);
      if (values.list) {
        terminal.out(
          inByteOrder(filesOf(shipment).map(({ path }) => path))
            .map((path) => `${printable(path)}\n`)
            .join(''),
        );
      }
    }
    for (const refusal of refusals) terminal.warn(`waybill: ${refusal}`);
    if (!shipment || refusals.length > 0) return 1;
    if (values.list) return 0;
    return write(terminal, {
      manifest,
      shipment,
      out: absolute(terminal, values.out ?? '.'),
      key: keyFile ?? values.sign,
    });
  },
};
