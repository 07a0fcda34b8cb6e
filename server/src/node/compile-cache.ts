import module from 'node:module';

/** What Node 22 adds to `node:module`. */
interface CompileCache {
  readonly enableCompileCache?: () => unknown;
  readonly flushCompileCache?: () => void;
}

// By then a server has loaded what its first manifests need.
const FLUSH_AFTER_MS = 2000;

/** Node keys this cache on each file's content and on its own version, so it cannot go stale. Node 20 has none. */
export function enableCompileCache(): void {
  const node: object & CompileCache = module;
  node.enableCompileCache?.();
  // Node writes it at exit, and an editor may end a server without one.
  if (node.flushCompileCache) setTimeout(node.flushCompileCache, FLUSH_AFTER_MS).unref();
}
