import { remembered } from '../base/collections';
import { basename, child, dirname, isAbsolute } from '../base/paths';
import { check } from '../check/check';
import { fixAll, type FixedText } from '../check/fix-all';
import { type Checked, lawfulFixes, type Recheck } from '../check/trial';
import type { Context } from '../core/context';
import type { Fix } from '../core/fix';
import type { Format } from '../core/format';
import { Manifest } from '../core/manifest';
import type { Finding } from '../core/rule';
import { applyEdits } from '../document/text-edit';
import { continueAs, detect, ownerOf } from '../formats/detect';
import { EMPTY_CONFIG } from './config';
import { CONFIG_FILE, NO_FLAVOUR } from './config-schema';
import { type Buffers, Disk } from './disk';
import { PackageFolder } from './package-folder';
import type { Question } from './package-index';
import { Policy } from './policy';
import { readSource, type Source } from './source';
import { MAX_CONFIG_BYTES, type Workspace } from './workspace';

// An oversized manifest has only one finding, which needs no more than a place to point at.
const KEPT_OF_OVERSIZED = 256;

export interface LoadOptions {
  /** The user's choice on the command line. */
  readonly format?: Format;
  /** The same open document, one edit earlier. */
  readonly previous?: Manifest;
}

/** The workspace as one operation sees it. Make a new one for each. */
export class Snapshot {
  readonly disk: Disk;
  readonly #policies = new Map<string, Policy>();

  constructor(
    readonly workspace: Workspace,
    buffers = workspace.environment.buffers,
  ) {
    this.disk = new Disk(workspace.environment.fileSystem, buffers);
  }

  policyIn(folder: string): Policy {
    return remembered(this.#policies, folder, () => {
      const settings = this.workspace.settingsFor(folder);
      if (this.workspace.environment.config) return new Policy(this.workspace.environment.config, settings);
      if (this.disk.has(folder, CONFIG_FILE)) {
        const path = child(folder, CONFIG_FILE);
        const text = this.disk.text(path, MAX_CONFIG_BYTES);
        const config = this.disk.fileSystem.isLacking ? EMPTY_CONFIG : this.workspace.configAt(path, text);
        return new Policy({ folder, config }, settings);
      }
      const above = dirname(folder) === folder ? undefined : this.policyIn(dirname(folder));
      return above && above.settings === settings ? above : new Policy(above?.file, settings);
    });
  }

  /** `path` may be the URI of an untitled document. */
  policyFor(path: string): Policy {
    return isAbsolute(path)
      ? this.policyIn(dirname(path))
      : new Policy(this.workspace.environment.config, this.workspace.settings[0]);
  }

  /** Whether the user has told Waybill to leave a file alone. */
  isDisowned(path: string): boolean {
    const policy = this.policyFor(path);
    return policy.excludes(path) || policy.chosenFlavour(path)?.id === NO_FLAVOUR;
  }

  /** Nothing for a file that is not ours. Without a `source` it reads the disk, and may throw a `FileError`. */
  load(path: string, source?: Source, { format, previous }: LoadOptions = {}): Manifest | undefined {
    if (format ? this.policyFor(path).excludes(path) : this.isDisowned(path)) return undefined;
    const { formats, fileSystem } = this.workspace.environment;
    const { text, storage } = source ?? readSource(fileSystem, path);
    const name = isAbsolute(path) || this.workspace.fileNames.has(basename(path)) ? basename(path) : undefined;
    const known = format ?? this.#chosenFormat(path) ?? ownerOf(formats, name);
    const detected = known ? undefined : (detect(formats, name, text) ?? (previous && continueAs(previous, text)));
    const found = known ?? detected?.format;
    if (!found) return undefined;
    const document = storage.oversized
      ? found.syntax.parse(text.slice(0, KEPT_OF_OVERSIZED))
      : (detected?.document ?? found.syntax.parse(text));
    return new Manifest(path, found, document, storage);
  }

  contextOf(manifest: Manifest, asked?: Question[]): Context {
    const { path } = manifest;
    const { hasher, memoryOf, identityOf } = this.workspace.environment;
    const files = isAbsolute(path)
      ? new PackageFolder(this.disk, dirname(path), { memory: memoryOf?.(path), hasher })
      : undefined;
    return { manifest, files, neighbours: this.workspace.index.neighboursOf(identityOf?.(path) ?? path, asked) };
  }

  check(context: Context): Finding[] {
    const { path } = context.manifest;
    return check(context, this.policyFor(path).severitiesFor(path), this.workspace.environment.onFailure);
  }

  /** The fixes that obey the laws, for one of a manifest's findings. */
  fixesFor(checked: Checked, finding: Finding): Fix[] {
    return lawfulFixes(checked, finding, this.#recheck);
  }

  fixAll(manifest: Manifest, findings: readonly Finding[] = this.#recheck(manifest)): FixedText {
    return fixAll({ manifest, findings }, this.#recheck);
  }

  readonly #recheck: Recheck = (manifest, change) => {
    const { buffers } = this.disk;
    const changed: Buffers = (path) =>
      path === change?.path ? applyEdits(change.before ?? '', change.edits) : buffers(path);
    const snapshot = change ? new Snapshot(this.workspace, changed) : this;
    return snapshot.check(snapshot.contextOf(manifest));
  };

  /** A glob for a folder gives its flavour only to the files that can have it. */
  #chosenFormat(path: string): Format | undefined {
    const { environment, fileNames } = this.workspace;
    const id = this.policyFor(path).chosenFlavour(path)?.id;
    const name = basename(path);
    return environment.formats.find((format) => format.id === id && (format.fileName === name || !fileNames.has(name)));
  }
}
