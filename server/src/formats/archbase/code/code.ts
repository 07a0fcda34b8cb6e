import { isOneOf } from '../../../analysis/api';
import { NamedCalls } from '../../../analysis/calls';
import { type Code, codeQuery, codeReader } from '../../../analysis/code';
import { loadsCode } from '../../../analysis/modules/running';
import { succeeded } from '../../../analysis/parse/module';
import type { ApiUse } from '../../../analysis/uses';
import type { Context } from '../../../core/context';
import { readableFileAt } from '../../../core/files';
import type { NeededFile } from '../../../core/format';
import { isUnread, type PackageFiles } from '../../../core/package-files';
import type { Site } from '../../../core/site';
import { query } from '../../../engine/query';
import { step, type Steps } from '../../../engine/steps';
import { isFederated } from '../shell';
import { EXECUTIONS, GUARDED, HANDLERS, REQUESTS, SDK, SDK_API, SETTING_CALLS } from './api';
import { LANGUAGE, MAX_SOURCE_BYTES } from './language';

/** What an app's source does with the SDK. */
export class AppSource {
  /** The uses of each enforced permission. */
  readonly guarded: ReadonlyMap<string, readonly ApiUse[]>;
  readonly handlers: NamedCalls;
  readonly executions: NamedCalls;
  readonly settings: NamedCalls;
  readonly requests: NamedCalls;

  /** A source with neither JSX nor the SDK is no app yet. */
  constructor(
    readonly code: Code,
    readonly isApp: boolean,
  ) {
    const { uses } = code;
    // A method of the SDK that is passed on counts as called. A hook that is only mentioned does not.
    const reached = uses.filter(({ how, path, isSure }) => isSure && (how === 'called' || path.length > 1));
    this.guarded = new Map(
      [...GUARDED].map(([name, paths]) => [name, reached.filter(({ path }) => isOneOf(paths, path))]),
    );
    this.handlers = new NamedCalls(code, HANDLERS);
    this.executions = new NamedCalls(code, EXECUTIONS);
    this.settings = new NamedCalls(code, SETTING_CALLS);
    this.requests = new NamedCalls(code, REQUESTS);
  }
}

const usesSdk = ({ uses, running, gaps }: Code): boolean =>
  uses.length > 0 ||
  gaps.some(({ script }) => SDK_API.hint.test(script.text)) ||
  [...running].some(({ imports }) => imports.some(({ specifier }) => specifier === SDK));

export const readCode = codeReader(LANGUAGE, SDK_API);

function* hasJsx(files: PackageFiles, { running }: Code): Steps<boolean> {
  for (const { path, text } of running) {
    const mayHave = !/\.[cm]?ts$/.test(path) && /<\/|\/>/.test(text);
    if (mayHave && (yield* step(() => succeeded(LANGUAGE.parse(files, path))?.hasJsx))) return true;
  }
  return false;
}

const sourceFrom = codeQuery(readCode, function* (code, files): Steps<AppSource> {
  yield;
  return new AppSource(code, usesSdk(code) || (yield* hasJsx(files, code)));
});

/** The fields that name the source. */
export function entrySites(root: Site): Site[] {
  const exposes = root.at('exposes');
  return [root.at('entrypoint'), ...(exposes.state === 'faulty' ? [exposes] : exposes.items)];
}

/** None unless the app is loaded by federation. */
export function entriesOf(context: Context): string[] {
  const { root } = context.manifest;
  return isFederated(root) ? [...new Set(entrySites(root).flatMap((site) => readableFileAt(site, context) ?? []))] : [];
}

const MAY_BE_AN_APP = new RegExp(`\\b(?:import|require|from)\\b|</|/>|${SDK_API.hint.source}`);

/** A script that imports nothing, and has neither JSX nor the SDK, needs no graph of imports. */
function mayBeAnApp(files: PackageFiles, path: string): boolean {
  const text = files.text(path, MAX_SOURCE_BYTES);
  return isUnread(text) || MAY_BE_AN_APP.test(text);
}

const appIn = query((files: PackageFiles, entries: readonly string[]): AppSource | undefined => {
  const source = entries.some((path) => mayBeAnApp(files, path)) ? sourceFrom(files, entries) : undefined;
  return source && (source.isApp || source.code.gaps.length > 0) ? source : undefined;
});

/** Undefined unless the app is loaded by federation, and has JSX or the SDK. Code that was not read may have either. */
export function sourceOf(context: Context): AppSource | undefined {
  return context.files && appIn(context.files, entriesOf(context));
}

/** Each script that could not be read, with the first field that leads to it. */
export function unreadScripts(context: Context): NeededFile[] {
  const { graph, gaps = [] } = sourceOf(context)?.code ?? {};
  if (!graph || gaps.every(({ script }) => script.isRead)) return [];
  return entrySites(context.manifest.root).flatMap((site) => {
    const entry = graph.entries.filter(({ path }) => path === readableFileAt(site, context));
    return [...graph.reachedFrom(entry, loadsCode)].flatMap(({ path, isRead }) => (isRead ? [] : { site, path }));
  });
}
