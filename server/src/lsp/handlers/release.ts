import { dirname, isAbsolute } from '../../base/paths';
import { step, type Steps } from '../../engine/steps';
import { previousVersions, revisionAsBase } from '../../features/release/base';
import { comparePackage, type Comparison } from '../../features/release/comparison';
import { CONFIG_FILE } from '../../workspace/config-schema';
import { refusal } from '../guard';
import { type Platform, Session } from '../session';

/** Compares packages with a git revision. Git is asked each time, since a commit, a tag or a saved file changes its answer. */
export class Releases {
  constructor(private readonly session: Session) {}

  tags(uri: string): string[] {
    return this.#ask(uri, (git, folder) => git.tags(folder));
  }

  *compare(uri: string, revision: string): Steps<Comparison> {
    const { session } = this;
    const context = yield* step(() => session.workspace.contextAt(session.pathOf(uri) ?? ''));
    if (!context) throw refusal('This is not a Waybill manifest.');
    const base = revisionAsBase(
      session.workspace,
      this.#ask(uri, (git, folder) => git.revision(folder, revision, CONFIG_FILE)),
    );
    const [earlier] = previousVersions(base, [context.manifest]);
    return yield* comparePackage(earlier && base.workspace.contextOf(earlier), context, base.revision);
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
