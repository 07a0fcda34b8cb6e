import { byteSize } from '../../base/wording';
import type { Context } from '../../core/context';
import { fileAt } from '../../core/files';
import type { Related } from '../../core/location';
import { ifRead } from '../../core/package-files';
import { fileCause, type Unchecked, uncheckedIf, unopened } from '../../core/unchecked';
import { archiveRule } from '../../rules/archive';
import { unitPathOf } from './layout';
import { type Program, programsOf } from './programs';
import { architectureMismatch } from './rules/architecture-mismatch';
import { hasOpenRunPath, programStart } from './rules/program-start';
import { scriptStart } from './rules/script-start';
import { unitCommand } from './rules/unit-command';
import { unitPlaceholder } from './rules/unit-placeholder';
import { unitTarget } from './rules/unit-target';
import { signatureVerdict } from './seal';
import { MAX_UNIT_BYTES, unitFileOf } from './unit';

function programCause({ path, kind }: Program): Related | undefined {
  if (kind.is === 'unknown') return fileCause(path, 'is of a kind that Waybill cannot read, or is not opened');
  return kind.is === 'ELF' && hasOpenRunPath(kind)
    ? fileCause(path, "has a run path that depends on the user's machine")
    : undefined;
}

export function unchecked(context: Context): Unchecked[] {
  const { manifest, files } = context;
  const { root } = manifest;
  const [name, path] = [unitPathOf(root), unitFileOf(context)];
  const isUnread = path !== undefined && ifRead(files?.text(path, MAX_UNIT_BYTES)) === undefined;
  const unitCause = isUnread
    ? fileCause(path, `cannot be read, or is over ${byteSize(MAX_UNIT_BYTES)}`)
    : unopened(name === undefined ? undefined : files?.find(name));
  const opened = files?.archive;
  const lacksKey = opened && signatureVerdict(opened, context) === 'no key';
  const script = root.at('post_install');
  return [
    ...uncheckedIf(
      lacksKey && fileCause(manifest.path, 'is signed with a key that gpg does not have here'),
      [archiveRule],
      root,
      'the signature',
    ),
    ...uncheckedIf(unitCause, [unitPlaceholder, unitCommand, unitTarget], root.at('service'), 'the service'),
    ...uncheckedIf(unopened(fileAt(script, context)), [scriptStart], script, 'the script'),
    ...programsOf(context).flatMap((program) =>
      uncheckedIf(programCause(program), [programStart, architectureMismatch], program.site, 'the program'),
    ),
  ];
}
