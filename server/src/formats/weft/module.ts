// The module's imports, and what the runtime makes of them.
import type { Context } from '../../core/context';
import { readableFileAt } from '../../core/files';
import { ifRead, type PackageFiles } from '../../core/package-files';
import type { Site } from '../../core/site';
import { query } from '../../engine/query';
import { type Binary, readBinary } from './wasm/component';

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
