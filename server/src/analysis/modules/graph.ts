import { getOrCreate } from '../../base/collections';
import type { PackageFiles } from '../../core/package-files';
import { step, type Steps, stepThrough } from '../../engine/steps';
import type { Import } from '../parse/module';
import type { Language } from './language';
import { type Target, UNKNOWN_TARGET } from './resolution/target';
import type { Place, Script } from './script';

const MAX_SCRIPTS = 5000;
const ASSET =
  /\?|\.(?:s?css|sass|less|styl|wasm|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|eot|mp[34]|wav|ogg|webm|md|txt|html|csv|ya?ml|glsl|pdf)$/i;
const DECLARATION = /\.d\.[cm]?ts$/;

export const isAsset = (path: string): boolean => ASSET.test(path);
export const isDeclarationFile = (path: string): boolean => DECLARATION.test(path);

/** An import, with what it leads to. */
export interface Edge extends Place, Import {
  readonly target: Target;
  /** Absent for a package, an asset, and what could not be followed. */
  readonly to: Script | undefined;
}

/** The scripts that some entry points lead to, and what each import means. */
export class ModuleGraph {
  /** By path, the entry points first. */
  readonly scripts = new Map<string, Script>();
  readonly entries: Script[] = [];
  readonly #edges = new Map<Script, Edge[]>();
  readonly #incoming = new Map<Script, Edge[]>();

  /** The packages in `external` are never read, wherever they lie. */
  static *read(
    files: PackageFiles,
    entries: readonly string[],
    language: Language,
    external: readonly string[],
  ): Steps<ModuleGraph> {
    const graph = new ModuleGraph();
    graph.entries.push(...(yield* stepThrough([...new Set(entries)], (path) => language.script(files, path))));
    for (const script of graph.entries) graph.scripts.set(script.path, script);
    for (const script of graph.scripts.values()) {
      const targets = yield* step(() =>
        script.imports.length > 0 ? language.targets(files, script.path, external) : undefined,
      );
      const paths = new Set(
        [...(targets?.values() ?? [])].flatMap((target) => (target.is === 'file' ? target.path : [])),
      );
      const fresh = [...paths]
        .filter((path) => !graph.scripts.has(path) && !isAsset(path))
        .slice(0, Math.max(0, MAX_SCRIPTS - graph.scripts.size));
      // A file that changes while the graph is read keeps the text that it was first seen with.
      for (const each of yield* stepThrough(fresh, (path) => language.script(files, path))) {
        graph.scripts.set(each.path, each);
      }
      graph.#edges.set(
        script,
        script.imports.map((each) => graph.#connect(script, each, targets?.get(each.specifier))),
      );
      yield;
    }
    return graph;
  }

  edgesOf(script: Script): readonly Edge[] {
    return this.#edges.get(script) ?? [];
  }

  edgesTo(script: Script): readonly Edge[] {
    return this.#incoming.get(script) ?? [];
  }

  /** Some scripts, and those that they load by the imports that `follows` accepts. */
  reachedFrom(start: Iterable<Script>, follows: (edge: Edge) => boolean): Set<Script> {
    const reached = new Set(start);
    for (const script of reached) {
      for (const edge of this.edgesOf(script)) if (edge.to && follows(edge)) reached.add(edge.to);
    }
    return reached;
  }

  #connect(script: Script, { start, end, specifier, kind, isErased }: Import, target = UNKNOWN_TARGET): Edge {
    const to = target.is === 'file' ? this.scripts.get(target.path) : undefined;
    const edge = { script, start, end, specifier, kind, isErased, target, to };
    if (to) getOrCreate(this.#incoming, to, () => []).push(edge);
    return edge;
  }
}
