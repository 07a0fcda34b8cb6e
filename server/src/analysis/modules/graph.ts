import { getOrCreate } from '../../base/collections';
import type { PackageFiles } from '../../core/package-files';
import { type Steps, stepThrough } from '../../engine/steps';
import type { Import } from '../parse/module';
import type { Language } from './language';
import { PACKAGE, type Target, UNKNOWN_TARGET } from './resolution/target';
import { splitSpecifier } from './resolution/workspaces';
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
      const edges = yield* stepThrough(script.imports, (each): Edge => {
        const isExternal = external.includes(splitSpecifier(each.specifier).name);
        const target =
          each.kind === 'computed'
            ? UNKNOWN_TARGET
            : isExternal
              ? PACKAGE
              : language.resolve(files, script, each.specifier);
        const isRead =
          target.is === 'file' &&
          !isAsset(target.path) &&
          (graph.scripts.has(target.path) || graph.scripts.size < MAX_SCRIPTS);
        return {
          ...each,
          script,
          target,
          to: isRead ? language.script(files, target.path) : undefined,
        };
      });
      graph.#edges.set(
        script,
        edges.map((edge) => graph.#enter(edge)),
      );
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

  /** A file that changes while the graph is read keeps the text that it was first seen with. */
  #enter(edge: Edge): Edge {
    const { to: read } = edge;
    if (!read) return edge;
    const to = getOrCreate(this.scripts, read.path, () => read);
    const entered = to === read ? edge : { ...edge, to };
    getOrCreate(this.#incoming, to, () => []).push(entered);
    return entered;
  }
}
