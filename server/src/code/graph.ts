import { dirname, relative, resolve } from '../base/paths';
import type { Lookup, PackageFiles } from '../core/package-files';
import type { Span } from '../document/tree';
import { step, type Steps, stepThrough } from '../engine/steps';
import { type Import, isRelativeImport } from '../libraries/javascript/module';
import type { Dialect, Script } from './script';

const MAX_SCRIPTS = 1000;
const ASSET =
  /\?|\.(?:s?css|sass|less|styl|json|wasm|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|eot|mp[34]|wav|ogg|webm|md|txt|html|csv|ya?ml|glsl|pdf)$/i;

/** A place where the code cannot be followed, so that nothing is known to be absent from it. */
export interface Gap {
  readonly script: Script;
  readonly span: Span;
  /** For a relative import that leads to no file: what is there. */
  readonly absent?: { readonly specifier: string; readonly lookup: Lookup };
}

/** The scripts that some entry points lead to, and what each import means. */
export class ModuleGraph {
  /** By path, the entry points first. */
  readonly scripts = new Map<string, Script>();
  readonly gaps: Gap[] = [];
  readonly #targets = new Map<Script, Map<string, Script>>();

  private constructor(readonly dialect: Dialect) {}

  static *read(files: PackageFiles, entries: readonly string[], dialect: Dialect): Steps<ModuleGraph> {
    const graph = new ModuleGraph(dialect);
    for (const script of yield* stepThrough(entries, (path) => dialect.load(files, path))) {
      graph.scripts.set(script.path, script);
    }
    for (const script of graph.scripts.values()) {
      graph.#targets.set(script, new Map());
      if (!script.module) graph.gaps.push({ script, span: script.failure ?? { start: 0, end: 0 } });
      for (const each of script.module?.imports ?? []) {
        yield* step(() => graph.#follow(files, script, each));
        yield;
      }
    }
    return graph;
  }

  target(script: Script, specifier: string): Script | undefined {
    return this.#targets.get(script)?.get(specifier);
  }

  /** A script and those that it loads, directly or not, but for those in `seen`. The rest are added to that. */
  reachedFrom(entry: Script, seen: Set<Script>): Script[] {
    const reached = [entry];
    for (const script of reached) {
      const fresh = [...(this.#targets.get(script)?.values() ?? [])].filter(
        (next) => next !== entry && !seen.has(next),
      );
      for (const next of new Set(fresh)) {
        seen.add(next);
        reached.push(next);
      }
    }
    return reached;
  }

  #follow(files: PackageFiles, script: Script, { specifier, ...span }: Import): void {
    if (specifier !== undefined && ASSET.test(specifier)) return;
    if (specifier === undefined || !isRelativeImport(specifier)) {
      if (specifier === undefined || this.dialect.mayBeOwn(specifier, files)) this.gaps.push({ script, span });
      return;
    }
    const lookups: Lookup[] = [];
    for (const path of this.dialect.candidates(resolve(dirname(script.path), specifier), files)) {
      const lookup = files.find(relative(files.folder, path));
      if (lookup.found === 'file') return this.#enter(files, script, { specifier, ...span }, lookup);
      lookups.push(lookup);
    }
    const lookup = lookups.find(({ found }) => found === 'misspelt') ?? lookups[0];
    this.gaps.push({
      script,
      span,
      absent: lookups.some(({ found }) => found === 'unknown') ? undefined : lookup && { specifier, lookup },
    });
  }

  #enter(
    files: PackageFiles,
    script: Script,
    { specifier = '', ...span }: Import,
    { path, readable }: Lookup & { found: 'file' },
  ): void {
    if (readable && !this.scripts.has(path) && this.scripts.size < MAX_SCRIPTS) {
      this.scripts.set(path, this.dialect.load(files, path));
    }
    const next = this.scripts.get(path);
    if (next) this.#targets.get(script)?.set(specifier, next);
    else this.gaps.push({ script, span });
  }
}
