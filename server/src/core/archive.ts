import type { Manifest } from './manifest';
import type { Site } from './site';

// What a format says of the file that its users install.

/** The paths are relative to the package's folder, as the manifest writes them. */
export interface ArchivePlan {
  readonly name: string;
  /** The folder in the archive that holds everything, if there is one. */
  readonly top?: string;
  /** The files and folders that ship, where they exist. */
  readonly layout: readonly string[];
  /** Whether a file is this package's archive, of whatever version. */
  isOwn(fileName: string): boolean;
}

/** What signing needs of the machine. Both reject with the reason as a sentence. */
export interface SigningTools {
  signWithGpg(keyId: string, text: string): Promise<string>;
  readKeyFile(path: string): Promise<string>;
}

export interface Sealing {
  readonly manifest: Manifest;
  /** The SHA-256 in hex of every file that ships, in the byte order of their paths. */
  readonly digests: ReadonlyMap<string, string>;
  /** Absent for an archive that is not signed. */
  readonly key: string | undefined;
  readonly tools: SigningTools;
}

export interface Archive {
  readonly compression: 'gzip' | 'zstd';
  /** Nothing while the manifest lacks what names the archive. */
  plan(root: Site): ArchivePlan | undefined;
  readonly requiredFolders?: readonly string[];
  /** In bytes. */
  readonly limits?: { readonly file: number; readonly total: number };
  /** The names of files that are private keys. */
  readonly secretNames?: readonly string[];
  /** What `--sign` names. */
  readonly key: 'gpg' | 'file';
  /** The path of a signature in the package. An old one never ships. */
  readonly signatureFile?: string;
  /** What comes of not signing, as a sentence. */
  readonly unsignedWarning?: string;
  /** The texts that go first into the archive, by their paths. One replaces the package's file of that path. */
  seal(sealing: Sealing): Promise<ReadonlyMap<string, string>>;
}
