// The module's imports, and what the runtime makes of them.
import { hasSignature } from '../../base/bytes';
import type { Context } from '../../core/context';
import { readableFileAt, whyUnopened } from '../../core/files';
import { ifRead, type PackageFiles } from '../../core/package-files';
import type { Site } from '../../core/site';
import { type Cause, fileCause } from '../../core/unchecked';
import { query } from '../../engine/query';
import { type Binary, readBinary, WASM_SIGNATURE } from './wasm/component';

const PROVIDED =
  /^(?:weft:app\/(?:notify|ipc|fetch|notifications|clipboard)@0\.1|wasi:(?:cli|clocks|filesystem|io|random|sockets)\/[\w-]+@0\.2)\.\d+(?:\+.*)?$/;

export const isProvided = (name: string): boolean => PROVIDED.test(name) && !name.startsWith('wasi:clocks/timezone@');

export const withoutVersion = (name: string): string => name.replace(/@.*/s, '');

const binaryAt = query((files: PackageFiles, path: string) =>
  readBinary((length, from) => ifRead(files.bytes(path, length, from)), files.stat(path)?.size ?? 0),
);

export function moduleOf(context: Context): { site: Site; path: string; binary: Binary } | undefined {
  const site = context.manifest.root.at('runtime', 'module');
  const path = readableFileAt(site, context);
  return path && context.files ? { site, path, binary: binaryAt(context.files, path) } : undefined;
}

/** Why nothing is known of what the module imports and exports. */
export function whyModuleIsUnknown(context: Context): Cause | undefined {
  const module = moduleOf(context);
  if (!module) return whyUnopened(context.manifest.root.at('runtime', 'module'), context);
  // A file that is no WebAssembly at all is a finding.
  const head =
    module.binary.is === 'unknown' ? ifRead(context.files?.bytes(module.path, WASM_SIGNATURE.length)) : undefined;
  return head && hasSignature(head, WASM_SIGNATURE)
    ? fileCause(module.path, 'has an encoding that Waybill does not know, or is past a limit', 'Try it in WEFT.')
    : undefined;
}
