import type { Context } from '../../core/context';
import { fileCause, type Unchecked, uncheckedIf } from '../../core/unchecked';
import { notBundled } from './rules/not-bundled';
import { schemeUnregistered } from './rules/scheme-unregistered';
import { unreadTauriFile } from './tauri/config';

export function unchecked(context: Context): Unchecked[] {
  const { root } = context.manifest;
  const path = unreadTauriFile(context);
  const cause = path !== undefined && fileCause(path, 'does not parse, or cannot be read');
  const scheme = root.at('scheme');
  return [
    ...uncheckedIf(cause, [notBundled], root, 'the bundle'),
    ...uncheckedIf(scheme.isSound && cause, [schemeUnregistered], scheme, 'the scheme'),
  ];
}
