import { getOrCreate } from '../base/collections';
import type { AllPackages, Context, Mention, Neighbours, Summary } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import { FileError, isTransientError } from '../disk/file-system';
import { type Pending, Subscriptions } from '../disk/subscriptions';
import type { Engine } from '../engine/engine';
import { query, sameData, Variable } from '../engine/query';
import { type Steps, stepThrough } from '../engine/steps';
import { checkoutsOf, isStrangerTo } from '../git/worktrees';
import { type Found, searchIn } from './discovery';
import { mentionsIn, Names, numberOf, pathsWith, type Role } from './indexed-names';
import { readSummary, summaryOf } from './manifests';
import type { Workspace } from './workspace';
import { WorktreeView } from './worktree-view';

const isIndexed = query((index: PackageIndex, path: string) => index.summaries.has(path));
const allPaths = query((index: PackageIndex) => [...index.summaries.keys()].sort());

const pathsOfFlavour = query((index: PackageIndex, flavour: string) =>
  allPaths(index).filter((path) => index.summaries.get(path)?.format.id === flavour),
);

const outlineOf = (summary: Summary | undefined): unknown =>
  summary && [
    summary.name,
    summary.occurrences.map(({ kind, role, name, detail }) => [numberOf(kind), role, name, detail]),
  ];

const asSummary = (result: Summary | FileError | undefined): Summary | undefined =>
  result instanceof FileError ? undefined : result;

/** What every manifest of the workspace declares and refers to. An update costs only as much as what has changed. */
export class PackageIndex implements AllPackages {
  readonly engine: Engine;
  readonly summaries = new Map<string, Summary>();
  /** Whether it has been through the whole workspace once. */
  isRead = false;
  /** Called when there is something for `update` to do. */
  onPending: () => void = () => undefined;
  readonly #isComplete = new Variable(false);
  readonly #names = new Map<SymbolKind, Record<Role, Names>>();
  readonly #pending = new Set<Pending>();
  /** The folders and manifests that are there, but could not be read this time. */
  readonly #unread = new Set<string>();
  readonly #folders: Subscriptions<Found>;
  readonly #manifests: Subscriptions<Summary | FileError | undefined>;

  constructor(private readonly workspace: Workspace) {
    this.engine = workspace.engine;
    const queue = {
      add: (pending: Pending) => {
        this.#pending.add(pending);
        this.onPending();
      },
      delete: (pending: Pending) => this.#pending.delete(pending),
    };
    this.#manifests = new Subscriptions(
      queue,
      (path) => summaryOf.cell(workspace, path),
      (path, before, after) => this.#take(path, before, after),
    );
    this.#folders = new Subscriptions(
      queue,
      (folder) => indexedIn.cell(workspace, folder),
      (folder, before, after) => {
        this.#noteFailure(folder, after?.error);
        if (after?.config) workspace.environment.onConfig?.(after.config);
        this.#folders.replace(before?.folders, after?.folders);
        if (!workspace.environment.isSnapshot) this.#manifests.replace(before?.manifests, after?.manifests);
        else for (const path of after?.manifests ?? []) queue.add(this.#readingOnce(path));
      },
    );
    this.#folders.replace([], [TOP]);
  }

  /** Takes in all that has changed. What changes again meanwhile is left for the next update, so that this one ends. */
  *update(): Steps {
    const seen = new Set<Pending>();
    for (let round; (round = [...this.#pending].filter((each) => !seen.has(each))).length > 0;) {
      for (const each of round) seen.add(each);
      yield* stepThrough(round, (each) => each.update());
    }
    this.isRead = true;
    this.#isComplete.set(this.#unread.size === 0);
  }

  get isPending(): boolean {
    return this.#pending.size > 0;
  }

  paths(): readonly string[] {
    return allPaths(this);
  }

  pathsOf(flavour: string): readonly string[] {
    return pathsOfFlavour(this, flavour);
  }

  contextAt(path: string): Context | undefined {
    return this.workspace.contextAt(path);
  }

  mentions(kind: SymbolKind, role: Role): readonly Mention[] {
    return mentionsIn(this.#namesOf(kind, role));
  }

  neighboursOf(path: string): Neighbours {
    const { engine, workspace } = this;
    // Following a path's links costs calls to the system, and most completions and hovers ask no neighbour.
    const isSelf = (other: string): boolean => other === path || other === workspace.identityOf(path);
    const names = (kind: SymbolKind, role: Role): Names => this.#namesOf(kind, role);
    const summaryAt = (other: string): Summary | undefined => this.#summaryAt(other);
    const { disk } = workspace;
    const near = (): AllPackages => {
      const checkouts = checkoutsOf(disk, path);
      return checkouts.length > 0 ? new WorktreeView(this, disk, checkouts) : this;
    };
    return {
      engine,
      id: [path],
      get all() {
        return near();
      },
      isSelf,
      isComplete: () => this.#isComplete.get(),
      includesSelf: () => isIndexed(this, workspace.identityOf(path)),
      *occurrences(kind, name, role) {
        for (const other of pathsWith(names(kind, role), name)) {
          const all =
            isSelf(other) || isStrangerTo(disk, checkoutsOf(disk, path), other)
              ? []
              : (summaryAt(other)?.occurrences ?? []);
          yield* all.filter((each) => each.name === name && each.kind === kind && each.role === role);
        }
      },

      declarations: (kind) => {
        const self = workspace.identityOf(path);
        return near()
          .mentions(kind, 'declaration')
          .filter(({ owner }) => owner.path !== self);
      },
    };
  }

  /** Nothing changes in a snapshot. So no manifest needs a watch, and the engine need not keep their dependencies. */
  #readingOnce(path: string): Pending {
    const pending = {
      update: () => {
        this.#take(path, this.summaries.get(path), readSummary(this.workspace, path));
        this.#pending.delete(pending);
      },
    };
    return pending;
  }

  /** Through the engine, so that whoever asks depends on that manifest's file. */
  #summaryAt(path: string): Summary | undefined {
    const { workspace } = this;
    return workspace.environment.isSnapshot ? this.summaries.get(path) : asSummary(summaryOf(workspace, path));
  }

  #take(path: string, before: Summary | FileError | undefined, after: Summary | FileError | undefined): void {
    this.#noteFailure(path, after);
    this.#replace(path, asSummary(before), asSummary(after));
  }

  #namesOf(kind: SymbolKind, role: Role): Names {
    return getOrCreate(this.#names, kind, () => ({
      declaration: new Names(this.engine, kind, 'declaration'),
      reference: new Names(this.engine, kind, 'reference'),
    }))[role];
  }

  #noteFailure(path: string, result: unknown): void {
    if (!isTransientError(result)) return void this.#unread.delete(path);
    this.#unread.add(path);
    this.#isComplete.set(false);
  }

  #replace(path: string, before: Summary | undefined, after: Summary | undefined): void {
    if (after) this.summaries.set(path, after);
    else this.summaries.delete(path);
    if (before?.format !== after?.format) {
      isIndexed.invalidate(this, path);
      allPaths.invalidate(this);
    }
    const hasSameNames = before && after && sameData(outlineOf(before), outlineOf(after));
    for (const summary of [before ?? [], after ?? []].flat()) {
      for (const { kind, role, name } of summary.occurrences) {
        const names = this.#namesOf(kind, role);
        names.set(name, summary, summary === after);
        if (hasSameNames) continue;
        pathsWith.invalidate(names, name);
        mentionsIn.invalidate(names);
      }
    }
  }
}

// Stands for a folder that holds the roots.
const TOP = '';

/** As a search, with each file under its identity, so that one file is one package. */
const indexedIn = query(
  (workspace: Workspace, folder: string): Found => {
    const identities = (paths: readonly string[]): string[] => paths.map((path) => workspace.identityOf(path));
    if (folder === TOP) {
      const { folders, manifests } = workspace.extent.get();
      return { folders: identities(folders), manifests };
    }
    const found = searchIn(workspace, folder);
    return found.links?.length ? { ...found, manifests: identities(found.manifests) } : found;
  },
  { equals: sameData },
);
