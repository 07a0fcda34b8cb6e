import { URI } from 'vscode-uri';
import { fromWindows, isAbsolute } from '../base/paths';

// A virtual file system's URI is mapped to a path like a network share's. The server name encodes the scheme and the
// authority.
const VIRTUAL = /^\/\/([^/:]+):([^/:]*):([^/]*)(.*)$/s;

export const isVirtual = (path: string): boolean => VIRTUAL.test(path);

function parse(uri: string): URI | undefined {
  try {
    // Some editors put a share's two slashes after those of an empty authority.
    return URI.parse(uri.replace(/^file:\/{4,}/i, 'file://'));
  } catch {
    return undefined;
  }
}

/** The engine's name for what a URI names. */
export function toPath(uri: string): string | undefined {
  if (uri.startsWith('untitled:')) return uri;
  const parsed = parse(uri);
  if (!parsed) return undefined;
  const { scheme, authority, path, query } = parsed;
  const trimmed = path.replace(/(?<=[^:/])\/+$/, '');
  if (scheme.toLowerCase() !== 'file') {
    return `//${scheme}:${encodeURIComponent(authority)}:${encodeURIComponent(query)}${trimmed.replace(/^\/?/, '/')}`;
  }
  if (authority && authority !== 'localhost') return `//${authority.toLowerCase()}${trimmed || '/'}`;
  return /^\/[a-z]:(?:\/|$)/i.test(trimmed) ? fromWindows(trimmed.slice(1).padEnd(3, '/')) : trimmed;
}

export function toUri(path: string): string {
  const [, scheme, authority = '', query = '', rest] = VIRTUAL.exec(path) ?? [];
  if (!scheme) return isAbsolute(path) ? URI.file(path).toString() : path;
  return URI.from({
    scheme,
    authority: decodeURIComponent(authority),
    query: decodeURIComponent(query),
    path: rest,
  }).toString();
}
