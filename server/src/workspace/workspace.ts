import { dirname, isAbsolute, isWithin } from '../base/paths';
import type { FailureHandler } from '../check/check';
import type { OpenedArchive } from '../core/archive';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import { Disk, type FileSystems } from '../disk/disk';
import type { InputKind } from '../engine/cell';
import { Engine } from '../engine/engine';
import { query, sameData, Variable } from '../engine/query';
import type { Steps } from '../engine/steps';
import type { Hasher } from '../libraries/signatures.lazy';
import { Buffers } from './buffers';
import { NO_FLAVOUR } from './config-schema';
import type { Found } from './discovery';
import { identityOf } from './identity';
import { manifestAt } from './manifests';
import { type Drafts, PackageFolder } from './package-folder';
import { PackageIndex } from './package-index';
import { ParsedManifests } from './parsed-manifests';
import { type ConfigStatus, Policy, policyIn, type Scoped } from './policy';

export interface Environment extends FileSystems {
  readonly formats: readonly Format[];

  /** SHA-256, where the platform has a faster one than the portable one. */
  readonly hasher?: () => Hasher;
  /** The config for every manifest, in place of the nearest. */
  readonly configPath?: string;
  /** Globs for what ships, which count over the config's. */
  readonly packIncludes?: readonly string[];
  /** Those that the local file system shows as folders. */
  readonly archives?: readonly OpenedArchive[];
  readonly onFailure: FailureHandler;
  /** Called with each config file that the index meets, and again when it changes. */
  readonly onConfig?: (config: ConfigStatus) => void;
}

const identity = query(({ disk, roots }: Workspace, path: string) => identityOf(disk, roots.get().toReversed(), path));

/** The inputs that a driver sets, and the questions that it asks. */
export class Workspace {
  readonly engine = new Engine();
  /** The deepest first, so that the first which holds a path is its own. */
  readonly roots = new Variable<readonly string[]>([]);
  /** What the index holds: the manifests that a search of these folders finds, and some more by their identities. */
  readonly extent = new Variable<Pick<Found, 'folders' | 'manifests'>>({ folders: [], manifests: [] }, sameData);
  /** For each root, and last for everything else. */
  readonly settings = new Variable<readonly Scoped[]>([]);
  /** By path: the user's choices that no config holds. */
  readonly chosenFlavours = new Variable<ReadonlyMap<string, string>>(new Map(), (a, b) => sameData([...a], [...b]));
  readonly buffers = new Buffers(this.engine, (path) => this.identityOf(path));
  readonly disk: Disk;
  readonly parsed = new ParsedManifests();
  readonly index: PackageIndex;
  readonly fileNames: ReadonlySet<string>;

  constructor(readonly environment: Environment) {
    this.fileNames = new Set(environment.formats.map(({ fileName }) => fileName));
    this.disk = new Disk(this.engine, environment, this.roots);
    this.index = new PackageIndex(this);
  }

  /** Compares every input with the disk, and brings the index up to date. */
  *revalidate(upTo: InputKind): Steps {
    yield* this.engine.revalidate(upTo);
    yield* this.index.update();
  }

  archiveAround(path: string): OpenedArchive | undefined {
    return this.environment.archives?.find((archive) => isWithin(archive.path, path));
  }

  identityOf(path: string): string {
    return identity(this, path);
  }

  policyIn(folder: string): Policy {
    return policyIn(this, folder);
  }

  /** `path` may be the URI of an untitled document. */
  policyFor(path: string): Policy {
    return isAbsolute(path) ? this.policyIn(dirname(path)) : new Policy(undefined, this.settings.get()[0]);
  }

  /** Whether the user has told Waybill to leave a file alone. */
  isDisowned(path: string): boolean {
    const policy = this.policyFor(path);
    return policy.excludes(path) || policy.chosenFlavour(path)?.id === NO_FLAVOUR;
  }

  contextAt(path: string): Context | undefined {
    const manifest = manifestAt(this, path);
    return manifest && this.contextOf(manifest);
  }

  /** With `drafts`, as it would be after a fix to other files. */
  contextOf(manifest: Manifest, drafts?: Drafts): Context {
    const { path } = manifest;
    const files = isAbsolute(path) ? new PackageFolder(this, dirname(path), drafts) : undefined;
    return { manifest, files, neighbours: this.index.neighboursOf(path) };
  }
}
