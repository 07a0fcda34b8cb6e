import { relative } from '../base/paths';
import type { PackageFiles } from '../core/package-files';
import type { Span } from '../document/tree';
import { type Argument, COMPUTED, type Literal, type Use } from '../libraries/javascript/module';
import { follow } from './exports';
import type { ModuleGraph } from './graph';
import type { Script } from './script';

export interface ScriptLiteral extends Literal {
  readonly script: Script;
}

export const spelledIn = (script: Script, { text, start, end }: Literal): ScriptLiteral => ({
  text,
  start,
  end,
  script,
});

/** A use of the watched name, under whatever alias and through whichever scripts. */
export interface ApiUse extends Span {
  readonly script: Script;
  readonly path: readonly string[];
  readonly how: Use['how'];
  /** The first argument where it is a string, and the script that spells it. */
  readonly literal?: ScriptLiteral;
  /** What the first argument is sure to start with. */
  readonly prefix: string;
}

function literalFor(graph: ModuleGraph, script: Script, argument: Argument | undefined): ScriptLiteral | undefined {
  if (argument?.literal) return spelledIn(script, argument.literal);
  const exported = argument?.reference && follow(graph, script, argument.reference).exported;
  return exported?.literal && spelledIn(exported.script, exported.literal);
}

export function apiUses(graph: ModuleGraph): ApiUse[] {
  return [...graph.scripts.values()].flatMap((script) =>
    (script.module?.uses ?? []).flatMap((use) => {
      const { path } = follow(graph, script, use);
      const { start, end, how, argument } = use;
      const literal = path && literalFor(graph, script, argument);
      return path ? { script, start, end, path, how, literal, prefix: literal?.text ?? argument?.prefix ?? '' } : [];
    }),
  );
}

/** Whether a use may reach `path` in a way that cannot be seen: it hands on a part of the way there, or computes a key of it. */
export function mayHide({ path: used, how }: ApiUse, path: readonly string[]): boolean {
  const fork = used.findIndex((key, index) => key !== path[index]);
  return fork < 0 ? how === 'handed on' : fork < path.length && used[fork] === COMPUTED;
}

/** As a preview names a use: `src/App.tsx:3`. */
export const placeOfUse = (
  { script, start }: Pick<ApiUse, 'script' | 'start'>,
  files: PackageFiles | undefined,
): string => `${relative(files?.folder ?? '/', script.path)}:${script.lines.position(start).line + 1}`;
