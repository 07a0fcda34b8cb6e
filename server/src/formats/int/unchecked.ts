import { byteSize } from '../../base/wording';
import type { Context } from '../../core/context';
import { fileAt } from '../../core/files';
import { fileCause, type Unchecked, uncheckedIf, unopened } from '../../core/unchecked';
import { unitPathOf } from './layout';
import { scriptStart } from './rules/script-start';
import { unitCommand } from './rules/unit-command';
import { unitPlaceholder } from './rules/unit-placeholder';
import { MAX_UNIT_BYTES, unitFileOf } from './unit';

export function unchecked(context: Context): Unchecked[] {
  const { manifest, files } = context;
  const { root } = manifest;
  const [name, path] = [unitPathOf(root), unitFileOf(context)];
  const isUnread = path !== undefined && files?.text(path, MAX_UNIT_BYTES) === undefined;
  const unitCause = isUnread
    ? fileCause(path, `cannot be read, or is over ${byteSize(MAX_UNIT_BYTES)}`)
    : unopened(name === undefined ? undefined : files?.find(name));
  const script = root.at('post_install');
  return [
    ...uncheckedIf(unitCause, [unitPlaceholder, unitCommand], root.at('service'), 'whether the service can start'),
    ...uncheckedIf(unopened(fileAt(script, context)), [scriptStart], script, 'whether the script can start'),
  ];
}
