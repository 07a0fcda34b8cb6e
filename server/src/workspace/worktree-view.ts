import type { AllPackages, Context, Mention } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import type { Disk } from '../disk/disk';
import type { Engine } from '../engine/engine';
import { query, sameData } from '../engine/query';
import { type Checkout, isStrangerTo } from '../git/worktrees';
import { kindNumbered, numberOf, type Role } from './indexed-names';
import type { PackageIndex } from './package-index';

const pathsNear = query(
  (view: WorktreeView, flavour: string) => view.index.pathsOf(flavour).filter((path) => view.has(path)),
  { equals: sameData },
);

const mentionsNear = query((view: WorktreeView, number: number, role: Role) => {
  const kind = kindNumbered(number);
  return kind ? view.index.mentions(kind, role).filter(({ owner }) => view.has(owner.path)) : [];
});

/** The index without the packages of a repository's other worktrees. */
export class WorktreeView implements AllPackages {
  readonly engine: Engine;

  constructor(
    readonly index: PackageIndex,
    private readonly disk: Disk,
    readonly id: readonly Checkout[],
  ) {
    this.engine = index.engine;
  }

  has(path: string): boolean {
    return !isStrangerTo(this.disk, this.id, path);
  }

  pathsOf(flavour: string): readonly string[] {
    return pathsNear(this, flavour);
  }

  contextAt(path: string): Context | undefined {
    return this.index.contextAt(path);
  }

  mentions(kind: SymbolKind, role: Role): readonly Mention[] {
    return mentionsNear(this, numberOf(kind), role);
  }
}
