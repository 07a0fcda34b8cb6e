import { URI } from 'vscode-uri';
import { fromWindows, isAbsolute } from '../base/paths';

/** The engine's name for a document. Nothing for `git:` and other read-only copies. */
export function toPath(uri: string): string | undefined {
  if (uri.startsWith('untitled:')) return uri;
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path } = URI.parse(uri);
  const trimmed = path.replace(/(?<=[^:/])\/+$/, '');
  if (authority && authority !== 'localhost') return `//${authority.toLowerCase()}${trimmed}`;
  return /^\/[a-z]:(?:\/|$)/i.test(trimmed) ? fromWindows(trimmed.slice(1).padEnd(3, '/')) : trimmed;
}

export const toUri = (path: string): string => (isAbsolute(path) ? URI.file(path).toString() : path);
