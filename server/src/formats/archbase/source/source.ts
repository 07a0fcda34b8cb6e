import { groupBy } from '../../../base/collections';
import { ModuleGraph } from '../../../code/graph';
import { type ApiUse, apiUses, mayHide, type ScriptLiteral, spelledIn } from '../../../code/uses';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { PackageFiles } from '../../../core/package-files';
import { longQuery } from '../../../engine/query';
import { type Steps, stepThrough } from '../../../engine/steps';
import { isFederated } from '../shell';
import { DIALECT, MAX_SOURCE_BYTES, SDK } from './dialect';
import { COMMAND_CALLS, GUARDED, HANDLERS, isOneOf, REQUEST, SETTING_CALLS } from './sdk';

/** What an app's source does with the SDK. It is worked out once, so that a keystroke in the manifest only looks things up. */
export class AppSource {
  /** The uses of each enforced permission. */
  readonly guarded: ReadonlyMap<string, readonly ApiUse[]>;
  readonly commands: readonly ApiUse[];
  readonly handlers: readonly ApiUse[];
  readonly settings: readonly ApiUse[];
  /** Every string, wherever it stands. */
  readonly strings: ReadonlyMap<string, readonly ScriptLiteral[]>;
  /** False only where it is certain. */
  readonly mayRequest: boolean;
  readonly hasHiddenHandlers: boolean;
  readonly #uses: readonly ApiUse[];

  constructor(
    readonly graph: ModuleGraph,
    /** False where a field names a source file that could not be read. */
    private readonly hasAllEntries: boolean,
  ) {
    const uses = (this.#uses = apiUses(graph));
    const calls = uses.filter(({ how }) => how === 'called');
    // A method of the SDK that is passed on is as good as called, and a hook that is only named is not.
    const reached = uses.filter(({ how, path }) => how === 'called' || path.length > 1);
    this.guarded = new Map([...GUARDED].map(([name, paths]) => [name, reached.filter((use) => isOneOf(paths, use))]));
    this.commands = calls.filter((use) => isOneOf(COMMAND_CALLS, use));
    this.handlers = this.commands.filter((use) => isOneOf(HANDLERS, use));
    this.settings = calls.filter((use) => isOneOf(SETTING_CALLS, use));
    this.strings = groupBy(
      [...graph.scripts.values()].flatMap(
        (script) => script.module?.strings.map((literal) => spelledIn(script, literal)) ?? [],
      ),
      ({ text }) => text,
    );
    this.mayRequest = !this.showsAllOf([REQUEST]) || uses.some((use) => isOneOf([REQUEST], use));
    this.hasHiddenHandlers = !this.showsAllOf(HANDLERS) || this.handlers.some(({ literal }) => !literal);
  }

  /** The first place where the SDK is handed to code that may call one of these unseen. */
  hiding(paths: readonly (readonly string[])[]): ApiUse | undefined {
    return this.#uses.find((use) => paths.some((path) => mayHide(use, path)));
  }

  /** Whether no call of these can have been missed. */
  showsAllOf(paths: readonly (readonly string[])[]): boolean {
    return this.hasAllEntries && this.graph.gaps.length === 0 && !this.hiding(paths);
  }
}

// Without one of these, a file neither imports the SDK nor leads to a file that does.
const MAY_LEAD_TO_SDK = new RegExp(`${SDK}|["'\`]\\.\\.?[/"'\`]`);

const sourceFrom = longQuery(function* (files: PackageFiles, key): Steps<AppSource | undefined> {
  const entries = key.split('\0');
  const paths = entries.filter(Boolean);
  const texts = yield* stepThrough(paths, (path) => files.text(path, MAX_SOURCE_BYTES) ?? '');
  if (!texts.some((text) => MAY_LEAD_TO_SDK.test(text))) return undefined;
  const graph = yield* ModuleGraph.read(files, paths, DIALECT);
  const importsSdk = [...graph.scripts.values()].some(({ module, text }) =>
    module ? module.imports.some(({ specifier }) => specifier === SDK) : text.includes(SDK),
  );
  return importsSdk ? new AppSource(graph, paths.length === entries.length) : undefined;
});

/** Nothing unless the app is loaded by federation and imports the SDK. */
export function sourceOf(context: Context): AppSource | undefined {
  const { root } = context.manifest;
  const exposes = root.at('exposes');
  const sites = [root.at('entrypoint'), ...(exposes.state === 'faulty' ? [exposes] : exposes.items)];
  const entries = isFederated(root) ? sites.map((site) => readableFileAt(site, context) ?? '') : undefined;
  return entries && context.files && sourceFrom(context.files, entries.join('\0'));
}
