import type { Context } from './context';
import type { Manifest } from './manifest';
import type { Site } from './site';
import type { Cause } from './unchecked';

// How a format describes its archive, the file that users install.

/** The paths are relative to the package's folder, as the manifest writes them. */
export interface ArchivePlan {
  readonly name: string;
  /** The folder in the archive that holds everything, if there is one. */
  readonly top?: string;
  /** The files and folders that ship, where they exist. */
  readonly layout: readonly string[];
  /** The files that the manifest leads to, without which the package does not work. */
  readonly needed: readonly string[];
  /** Whether a file is this package's archive, of whatever version. */
  isOwn(fileName: string): boolean;
}

export interface GpgKey {
  readonly fingerprint: string;
  readonly owner: string;
}

/** What signing needs of the machine. Each rejects with the reason as a sentence. */
export interface SigningTools {
  /** The one key of the user's keyring that a fingerprint, an address or a name means. */
  findGpgKey(choice: string): Promise<GpgKey>;
  signWithGpg(keyId: string, text: string): Promise<string>;
  /** In binary, with one character for each byte. */
  exportGpgKey(fingerprint: string): Promise<string>;
  readKeyFile(path: string): Promise<string>;
}

/** The key that signs. */
export interface Signer {
  /** Its public side, as a phrase: "Example <a@example.org> (0123…)". */
  readonly name: string;
  /** What users need in order to verify it, as a sentence. */
  readonly advice: string;
  sign(text: string): Promise<string>;
  /** Matches a copy of the key, in a file of any kind. */
  readonly copy?: RegExp;
  /** Whether a private key that was found in a file is this one. It has one character for each byte. */
  isOwnKey?(key: string): boolean;
}

export interface Sealing {
  readonly manifest: Manifest;
  /** The SHA-256 in hex of every file that ships, in the byte order of their paths. */
  readonly digests: ReadonlyMap<string, string>;
  /** Absent for an archive that is not signed. */
  readonly signer: Signer | undefined;
}

interface KeyFile {
  readonly name: string;
  readonly text: string;
}

export interface ArchiveMember {
  /** As the archive has it, with any `./` in front. */
  readonly name: string;
  /** Each link stays inside the archive. */
  readonly type: 'file' | 'folder' | 'link';
  readonly mode: number;
}

/** An archive that is being checked. Rules see it as a folder at the archive's own path. */
export interface OpenedArchive {
  readonly path: string;
  /** What is wrong with its entries, whatever its format: a sentence each. */
  readonly faults: readonly string[];
  readonly members: readonly ArchiveMember[];
  /** The SHA-256 in hex of each file, by its whole path. */
  readonly digests: ReadonlyMap<string, string>;
  /** By the user's GPG keyring. Without a text, the signature is the path of a file that signs the archive itself. */
  verifyGpg(signature: string, text?: string): 'good' | 'bad' | 'no key';
}

export interface Archive {
  /** How an archive's name ends. */
  readonly ending: string;
  /**
   * Gives a sentence for each further reason that the host would refuse the archive, or the cause that kept it from
   * being verified.
   */
  faultsOf(archive: OpenedArchive, context: Context): (string | Cause)[];
  /** For a format that signs with a key file: the two halves of the key that some random bytes make. */
  readonly newKey?: (seed: Uint8Array) => { readonly secret: KeyFile; readonly known: KeyFile };
  readonly compression: 'gzip' | 'zstd';
  /** Undefined while the manifest lacks what names the archive. */
  plan(root: Site): ArchivePlan | undefined;
  /** Everything lies in the folder that the plan calls `top`. */
  readonly isInOneFolder?: boolean;
  readonly requiredFolders?: readonly string[];
  /** In bytes. */
  readonly limits?: { readonly file: number; readonly total: number };
  /** The names of files that are private keys. */
  readonly secretNames?: readonly string[];
  /** What `--sign` names. */
  readonly key: 'gpg' | 'file';
  /** The path of a signature in the package. An old one never ships. */
  readonly signatureFile?: string;
  /** A sentence that says what happens to an unsigned archive. */
  readonly unsignedWarning?: string;
  /** Rejects with the reason as a sentence. */
  signer(key: string, tools: SigningTools): Promise<Signer>;
  /** The texts that go first into the archive, by their paths. One replaces the package's file of that path. */
  seal(sealing: Sealing): Promise<ReadonlyMap<string, string>>;
}
