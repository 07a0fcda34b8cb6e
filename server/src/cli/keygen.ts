import { printable } from '../base/wording';
import { describeNewKey, newKeyIn } from '../features/pack/new-key';
import { packer } from '../node/pack/packer.lazy';
import { parse } from './arguments';
import { absolute, type Command, shown, startRun } from './command';
import { UsageError } from './terminal';

export const keygenCommand: Command = {
  usage: 'keygen FOLDER',
  summary: 'Make a key pair for "pack --sign", for a flavour that signs with a key file',
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const [folder] = parse(args, {}, 1).positionals;
    const format = formats.find(({ shipping }) => typeof shipping !== 'string' && shipping.newKey);
    if (folder === undefined || !format) throw new UsageError('Name the folder for the key, outside any package.');
    const key = newKeyIn(startRun(invocation).workspace, packer, format, absolute(terminal, folder));
    for (const line of describeNewKey(key, (path) => printable(shown(terminal, path)))) terminal.out(`${line}\n`);
    return 0;
  },
};
