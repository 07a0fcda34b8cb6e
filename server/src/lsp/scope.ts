import { isAbsolute, isWithin } from '../base/paths';
import type { Session } from './session';

// Above this, keeping every package checked costs more memory and time than a user who did not ask for it expects.
const MAX_PACKAGES = 1000;

/** Which manifests have their findings published while they are closed. */
export class ProblemsScope {
  /** The user's `waybill.scope`. Without one, it depends on the workspace. */
  setting: 'workspace' | 'open' | undefined;
  #validated: 'all' | ReadonlySet<string> = new Set();

  constructor(private readonly session: Session) {}

  /** Without paths, Validate was asked for the whole workspace. */
  setValidated(paths: readonly string[] | undefined): void {
    this.#validated = paths ? new Set(paths) : 'all';
  }

  addValidated(path: string): void {
    if (this.#validated !== 'all') this.setValidated([...this.#validated, path]);
  }

  leaveFolders(folders: readonly string[]): void {
    if (this.#validated === 'all') return;
    const hasLeft = (path: string): boolean =>
      folders.some((folder) => isWithin(folder, path)) && this.session.rootOf(path) === undefined;
    this.setValidated([...this.#validated].filter((path) => !hasLeft(path)));
  }

  /** Leaves out a file that is open under another name, as through a link, so that it has its rows once. */
  paths(): Set<string> {
    const { workspace, documents } = this.session;
    const paths = new Set(
      this.#validated === 'all' ? workspace.index.paths() : [...this.#standing(), ...this.#validated],
    );
    for (const path of documents.keys()) {
      const identity = isAbsolute(path) ? workspace.identityOf(path) : path;
      if (identity !== path) paths.delete(identity);
    }
    return paths;
  }

  #standing(): readonly string[] {
    const { index, disk } = this.session.workspace;
    if (this.setting === 'workspace') return index.paths();
    if (this.setting === 'open' || index.summaries.size > MAX_PACKAGES) return [];
    return index.paths().filter((path) => !disk.isRemote(path));
  }
}
