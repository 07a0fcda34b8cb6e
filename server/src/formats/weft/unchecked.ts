import { hasSignature } from '../../base/bytes';
import { child } from '../../base/paths';
import type { Context } from '../../core/context';
import { fileAt } from '../../core/files';
import type { Related } from '../../core/location';
import { ifRead } from '../../core/package-files';
import { fileCause, type Unchecked, uncheckedIf, unopened } from '../../core/unchecked';
import { archiveRule } from '../../rules/archive';
import { permissionMissing } from '../../rules/permission-missing';
import { moduleOf } from './module';
import { pageLoads } from './page';
import { component } from './rules/component';
import { pageReference } from './rules/page-reference';
import { signatureStale } from './rules/signature-stale';
import { SIGNATURE, verificationOf } from './signature';
import { WASM_SIGNATURE } from './wasm/component';

function moduleCause(context: Context): Related | undefined {
  const module = moduleOf(context);
  if (!module) return unopened(fileAt(context.manifest.root.at('runtime', 'module'), context));
  // A file that is no WebAssembly at all is a finding.
  const head =
    module.binary.is === 'unknown' ? ifRead(context.files?.bytes(module.path, WASM_SIGNATURE.length)) : undefined;
  return head && hasSignature(head, WASM_SIGNATURE)
    ? fileCause(module.path, 'has an encoding that Waybill does not know, or is past a limit')
    : undefined;
}

export function unchecked(context: Context): Unchecked[] {
  const { manifest, files } = context;
  const { root } = manifest;
  if (!files) return [];
  const [cause, verification] = [moduleCause(context), verificationOf(context)];
  const unverified =
    verification.is === 'not verified' &&
    fileCause(child(files.folder, SIGNATURE), `is not verified, since ${verification.why}`);
  return [
    ...uncheckedIf(cause, [component], root.at('runtime', 'module'), 'the module'),
    ...uncheckedIf(cause, [permissionMissing], root.at('package', 'capabilities'), 'the capabilities'),
    ...pageLoads(context).causes.flatMap((each) =>
      uncheckedIf(each, [pageReference], root.at('ui', 'entry'), 'the files that the page loads'),
    ),
    ...uncheckedIf(unverified, [files.archive ? archiveRule : signatureStale], root, 'the signed files'),
  ];
}
