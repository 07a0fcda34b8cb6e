import { inByteOrder } from '../base/bytes';
import { byteSize, count, printable, quote } from '../base/wording';
import type { Archive } from '../core/archive';
import { runToEnd } from '../engine/steps';
import type { PackOrder } from '../features/pack/packer';
import { preparePacking } from '../features/pack/prepare';
import { describeLeftOut, filesOf } from '../features/pack/shipment';
import { packer } from '../node/pack/packer.lazy';
import { Includes } from '../packing/includes';
import { isKeyItself } from '../packing/secrets';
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

function refuseBadKey(sign: string | undefined, { key }: Archive): void {
  // An unset variable in a CI job must not give an archive that is signed with whatever key gpg likes.
  if (sign?.trim() === '') throw new UsageError('--sign needs a key.');
  if (sign !== undefined && isKeyItself(sign, key === 'file')) {
    throw new UsageError(
      `--sign takes ${key === 'file' ? 'the path of a key file' : "a key's id"}, and never the key itself.`,
    );
  }
}

function refuseBadGlobs(include: readonly string[]): void {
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

function refuse(terminal: Terminal, refusals: readonly string[]): number {
  for (const refusal of refusals) terminal.warn(`waybill: ${refusal}`);
  return 1;
}

async function write(terminal: Terminal, order: Omit<PackOrder, 'signal' | 'onProgress'>): Promise<number> {
  const onProgress = (done: number): void => terminal.progress(() => `Packing… ${Math.floor(done * 100)}%`);
  const result = await terminal.interruptible((signal) => packer.write({ ...order, signal, onProgress }));
  if ('failure' in result) {
    terminal.warn(printable(`waybill: ${result.failure} No archive is written.`));
    return 2;
  }
  if ('refusals' in result) return refuse(terminal, result.refusals);
  const { shipment } = order;
  const { signer, remarks } = result;
  const { unsignedWarning } = shipment.archive;
  for (const remark of remarks) terminal.warn(remark);
  if (!signer && unsignedWarning) terminal.warn(`waybill: ${unsignedWarning} Use --sign.`);
  const details = `${count(filesOf(shipment).length, 'file')}, ${byteSize(result.size)}, ${signer ? 'signed' : 'not signed'}`;
  terminal.out(`Packed ${printable(shown(terminal, result.path))} (${details}).\n`);
  if (signer) terminal.out(`Signed by ${printable(signer.name)}. ${signer.advice}\n`);
  return 0;
}

export const packCommand: Command = {
  usage: 'pack [PATH]',
  summary: 'Check a package, and write the archive that its users install',
  options: [
    '--out FOLDER                      Where to write it, by default the current folder',
    "--sign KEY                        Sign it, with a GPG key's id or a key file, as its format has it",
    '--include GLOB                    Add files to what ships, or with ! take some away. It may be repeated',
    '--list                            Print the paths of the files that ship, and write nothing',
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, OPTIONS, 1);
    refuseBadGlobs(values.include ?? []);
    const run = startRun(invocation, { isSnapshot: true, packIncludes: values.include });
    const context = openPackage(run, positionals[0] ?? '.');
    const { manifest } = context;
    const archive = manifest.format.shipping;
    if (typeof archive === 'string') throw new UsageError(`There is no archive to pack. ${archive}`);
    refuseBadKey(values.sign, archive);

    const result = resultOf(run.workspace, context);
    if (run.failures() > 0) return 2;
    showFindings(run, result);

    const out = absolute(terminal, values.out ?? '.');
    const keyFile = archive.key === 'file' && values.sign !== undefined ? absolute(terminal, values.sign) : undefined;
    const { shipment, refusals } = runToEnd(
      preparePacking(context, result.findings, archive, { out, formats, keyFile }),
    );
    if (shipment) {
      const unmatched = new Includes(values.include ?? []).unmatched(shipment.entries.map(({ path }) => path));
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
    if (!shipment || refusals.length > 0) return refuse(terminal, refusals);
    if (values.list) return 0;
    return write(terminal, {
      manifest,
      shipment,
      out,
      key: keyFile ?? values.sign,
    });
  },
};
