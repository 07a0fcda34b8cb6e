import { dirname, isAbsolute } from '../../base/paths';
import { step, type Steps } from '../../engine/steps';
import { type Base, previousVersions, revisionAsBase } from '../../features/release/base';
import { comparePackage, type Comparison } from '../../features/release/comparison';
import { refusal } from '../guard';
import { type Platform, Session } from '../session';

/** Compares packages with a git revision. The preview asks after each edit, so the last revision is kept. */
export class Releases {
  #last: { readonly key: string; readonly base: Base } | undefined;

  constructor(private readonly session: Session) {}

  tags(uri: string): string[] {
    // A tag may have been moved since.
    this.#last = undefined;
    return this.#ask(uri, (git, folder) => git.tags(folder));
  }

  *compare(uri: string, revision: string): Steps<Comparison> {
    const { session } = this;
    const context = yield* step(() => session.workspace.contextAt(session.pathOf(uri) ?? ''));
    if (!context) throw refusal('This is not a Waybill manifest.');
    const key = `${revision} ${uri}`;
    if (this.#last?.key !== key) {
      const opened = this.#ask(uri, (git, folder) => git.revision(folder, revision));
      this.#last = { key, base: revisionAsBase(session.workspace.environment, opened) };
    }
    const { base } = this.#last;
    const [earlier] = previousVersions(base, [context.manifest]);
    return yield* comparePackage(earlier && base.workspace.contextOf(earlier), context, true);
  }

  #ask<T>(uri: string, ask: (git: NonNullable<Platform['git']>, folder: string) => T | string): T {
    const { platform, workspace } = this.session;
    const path = this.session.pathOf(uri) ?? '';
    if (!platform.git || !isAbsolute(path) || workspace.disk.isRemote(path)) {
      throw refusal('Only a package on a disk can be compared.');
    }
    const answer = ask(platform.git, dirname(path));
    if (typeof answer === 'string') throw refusal(`git says: ${answer}`);
    return answer;
  }
}
