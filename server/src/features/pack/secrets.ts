import type { PackageFiles } from '../../core/package-files';

const DOT_ENV = /^\.env(?:\.|$)/i;
const SAMPLE = /\.(?:example|sample|template|tmpl|tpl|dist|defaults?|schema)(?:\.|$)/i;
const PRIVATE_KEY = /^\s*-----BEGIN (?:[A-Z\d]+ )*PRIVATE KEY(?: BLOCK)?-----/;
const HEAD_BYTES = 256;

/** What kind of secret a file is by its name: "a private key". */
export function secretNamed(name: string, keyNames: readonly string[]): string | undefined {
  if (keyNames.includes(name)) return 'a private key';
  return DOT_ENV.test(name) && !SAMPLE.test(name) ? 'a file of secret settings' : undefined;
}

/** The same by how it starts. Remote files are not fetched for it, and cannot be packed either. */
export function secretIn(files: PackageFiles, path: string): string | undefined {
  const head = files.isRemote ? undefined : files.bytes(path, HEAD_BYTES);
  return head && PRIVATE_KEY.test(new TextDecoder().decode(head)) ? 'a private key' : undefined;
}
