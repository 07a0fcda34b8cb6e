import { printable } from '../base/wording';
import { FileError } from '../disk/file-system';
import { applyEdits } from '../document/text-edit';
import { bumpTo } from '../features/bump-version';
import { replaceFile } from '../node/write';
import { readManifestText } from '../workspace/manifest-text';
import { parse } from './arguments';
import { type Command, shown, startRun } from './command';
import { openPackage } from './packages';
import { UsageError } from './terminal';

export const bumpCommand: Command = {
  usage: 'bump major|minor|patch|VERSION [PATH]',
  summary: "Raise a package's version, and change nothing else",
  run(args, invocation) {
    const [wanted, path = '.'] = parse(args, {}, 2).positionals;
    if (wanted === undefined) throw new UsageError('Say major, minor, patch or a version.');
    const run = startRun(invocation);
    const { manifest } = openPackage(run, path);
    const result = bumpTo(manifest, wanted);
    if (typeof result === 'string') throw new UsageError(result);
    const { bytes, text, storage } = readManifestText(run.workspace.disk, manifest.path);
    if (text !== manifest.document.text) throw new FileError(manifest.path, 'has changed since it was read');
    if (!storage.encoding.startsWith('UTF-8') || !storage.exact) {
      throw new FileError(manifest.path, 'is not saved as UTF-8');
    }
    const mark = storage.encoding === 'UTF-8' ? '' : '\uFEFF';
    replaceFile(manifest.path, bytes, mark + applyEdits(text, result.edits));
    run.terminal.out(`${printable(shown(run.terminal, manifest.path))}: ${result.current} → ${result.version}\n`);
    return 0;
  },
};
