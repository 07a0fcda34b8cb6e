import { inByteOrder } from '../base/bytes';
import { groupBy } from '../base/collections';
import { dirname, resolve } from '../base/paths';
import { byteSize, count, printable, quote, series } from '../base/wording';
import { runToEnd } from '../engine/steps';
import type { PackOrder, Written } from '../features/pack/packer';
import { preparePacking } from '../features/pack/prepare';
import { describeLeftOut, filesOf } from '../features/pack/shipment';
import { packer } from '../node/pack/packer.lazy';
import { Includes } from '../packing/includes';
import { MAX_GLOB_LENGTH } from '../workspace/config-schema';
import { type CheckResult, resultOf } from '../workspace/findings';
import { parse } from './arguments';
import { absolute, type Command, type Run, shown, startRun } from './command';
import { havingOrNamed, openPackages } from './packages';
import { textReport } from './report/text';
import { keysByKind } from './signing-keys';
import { type Terminal, UsageError } from './terminal';

const OPTIONS = {
  out: { type: 'string' },
  sign: { type: 'string', multiple: true },
  include: { type: 'string', multiple: true },
  list: { type: 'boolean' },
} as const;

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

type Order = Omit<PackOrder, 'signal' | 'onProgress'>;

function announce(terminal: Terminal, { shipment }: Order, { path, size, signer, remarks }: Written): void {
  const { unsignedWarning } = shipment.archive;
  for (const remark of remarks) terminal.warn(remark);
  if (!signer && unsignedWarning) terminal.warn(`waybill: ${unsignedWarning} Use --sign.`);
  const details = `${count(filesOf(shipment).length, 'file')}, ${byteSize(size)}, ${signer ? 'signed' : 'not signed'}`;
  terminal.out(`Packed ${printable(shown(terminal, path))} (${details}).\n`);
  if (signer) terminal.out(`Signed by ${printable(signer.name)}. ${signer.advice}\n`);
}

async function write(terminal: Terminal, orders: readonly Order[]): Promise<number> {
  const onProgress = (done: number): void => terminal.progress(() => `Packing… ${Math.floor(done * 100)}%`);
  const result = await terminal.interruptible((signal) =>
    packer.write(orders.map((order) => ({ ...order, signal, onProgress }))),
  );
  if ('failure' in result) {
    terminal.warn(printable(`waybill: ${result.failure} No archive is written.`));
    return 2;
  }
  if ('refusals' in result) return refuse(terminal, result.refusals);
  for (const [index, order] of orders.entries()) {
    const written = result.written[index];
    if (written) announce(terminal, order, written);
  }
  return 0;
}

function nameClashes(terminal: Terminal, orders: readonly Order[]): string[] {
  return Array.from(groupBy(orders, ({ shipment }) => shipment.plan.name)).flatMap(([name, own]) =>
    own.length > 1
      ? printable(
          `${series(
            own.map(({ manifest }) => shown(terminal, manifest.path)),
            'and',
          )} would both be packed as ${name}.`,
        )
      : [],
  );
}

/** With several packages, a path starts at the current folder. */
function listFiles(terminal: Terminal, orders: readonly Order[]): void {
  for (const { manifest, shipment } of orders) {
    const show = (path: string): string =>
      orders.length > 1 ? shown(terminal, resolve(dirname(manifest.path), path)) : path;
    const paths = inByteOrder(filesOf(shipment).map(({ path }) => path));
    terminal.out(paths.map((path) => `${printable(show(path))}\n`).join(''));
  }
}

export const packCommand: Command = {
  usage: 'pack [PATH…]',
  summary: 'Check packages, and write the archives that their users install',
  options: [
    '--out FOLDER                      Where to write it, by default the current folder',
    "--sign KEY                        Sign it, with a GPG key's id or a key file. It may be given once for each flavour",
    '--include GLOB                    Add files to what ships, or with ! take some away. It may be repeated',
    '--list                            Print the paths of the files that ship, and write nothing',
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, OPTIONS);
    refuseBadGlobs(values.include ?? []);
    const run = startRun(invocation, { isSnapshot: true, packIncludes: values.include });
    const packages = havingOrNamed(run, openPackages(run, positionals), ({ manifest: { format } }) =>
      typeof format.shipping === 'string' ? `There is no archive to pack. ${format.shipping}` : undefined,
    ).flatMap((context) => {
      const archive = context.manifest.format.shipping;
      return typeof archive === 'string' ? [] : { context, archive };
    });
    const keys = keysByKind(terminal, values.sign ?? [], new Set(packages.map(({ archive }) => archive.key)));
    const out = absolute(terminal, values.out ?? '.');
    const [orders, refusals]: [Order[], string[]] = [[], []];
    for (const { context, archive } of packages) {
      const { manifest } = context;
      const result = resultOf(run.workspace, context);
      if (run.failures() > 0) return 2;
      showFindings(run, result);
      const { shipment, refusals: own } = runToEnd(
        preparePacking(context, result.findings, archive, { out, formats, keyFile: keys.get('file') }),
      );
      const subject = packages.length > 1 ? `${printable(shown(terminal, manifest.path))}: ` : '';
      refusals.push(...own.map((refusal) => subject + refusal));
      if (shipment?.leftOut.length) terminal.warn(`${subject}Left out: ${describeLeftOut(shipment)}`);
      if (shipment) orders.push({ manifest, shipment, out, key: keys.get(archive.key) });
    }
    const shipped = orders.flatMap(({ shipment }) => shipment.entries.map(({ path }) => path));
    for (const glob of orders.length > 0 ? new Includes(values.include ?? []).unmatched(shipped) : []) {
      terminal.warn(`waybill: --include ${quote(glob)} matches nothing that can ship.`);
    }
    if (values.list) listFiles(terminal, orders);
    refusals.push(...nameClashes(terminal, orders));
    if (refusals.length > 0) return refuse(terminal, refusals);
    return values.list ? 0 : write(terminal, orders);
  },
};
