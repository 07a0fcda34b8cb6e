import { printable } from '../base/wording';
import { packer } from '../node/pack/packer.lazy';
import { parse } from './arguments';
import { absolute, type Command, shown } from './command';
import { UsageError } from './terminal';

export const keygenCommand: Command = {
  usage: 'keygen FOLDER',
  summary: 'Make a key pair for "pack --sign", for a flavour that signs with a key file',
  run(args, { terminal, formats }) {
    const [folder] = parse(args, {}, 1).positionals;
    const format = formats.find(({ shipping }) => typeof shipping !== 'string' && shipping.newKey);
    if (folder === undefined || !format) throw new UsageError('Name the folder for the key, outside any package.');
    const [secret, known] = packer
      .makeKey(format, absolute(terminal, folder))
      .map((path) => printable(shown(terminal, path)));
    terminal.out(
      `Wrote ${secret ?? ''}, which signs. Keep it secret.\nWrote ${known ?? ''}, which users need in order to trust it.\n`,
    );
    return 0;
  },
};
