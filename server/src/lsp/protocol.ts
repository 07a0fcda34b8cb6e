// What the server and Waybill's own extension say to each other beyond LSP. Types and names only.
import type { Range } from '../document/lines';
import type { Answers, Provenance } from '../features/manifest-draft';
import type { OpenQuestions } from '../features/new-package';
import type { Preview, Section } from '../preview/model';

export interface InitializationOptions {
  /** The client is Waybill's extension: it wants the notifications below, answers the file requests, and has the commands. */
  readonly isWaybillExtension?: boolean;
  /** The URIs whose last status, with an earlier server, was undecided. */
  readonly undecided?: readonly string[];
}

export interface PackageInfo {
  readonly uri: string;
  readonly name: string;
  readonly flavour: string;
  /** The flavour's name for people. */
  readonly format: string;
}

export interface Validation extends PackageInfo {
  readonly errors: number;
  readonly warnings: number;
  readonly infos: number;
  /** What could not be checked, a sentence for each place. */
  readonly unchecked: readonly string[];
  /** What keeps it from being packed, other than its errors, a sentence each. */
  readonly obstacles: readonly string[];
}

export interface FlavourInfo {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly fileName: string;
  readonly starters: readonly string[];
  /** What shows the folder that was asked about to be a project for this flavour. */
  readonly suggestedBy?: string;
}

export interface DocumentStatus {
  readonly uri: string;
  /** Absent for a document that is not ours. */
  readonly flavour?: { readonly id: string; readonly title: string };
  /** Where the user has chosen the flavour, if they have. */
  readonly chosenIn?: 'config' | 'settings' | 'document';
  /** Its author began it empty, and it has too few keys to tell its flavour by. */
  readonly isUndecided?: boolean;
  readonly isExcluded?: boolean;
  /** As in a `Validation`. It comes only with a check's notification. */
  readonly unchecked?: readonly string[];
}

export interface VersionBump {
  readonly part: string;
  readonly version: string;
  readonly edits: readonly { readonly range: Range; readonly newText: string }[];
}

export interface NewPackage extends Answers {
  readonly flavour: string;
  readonly starter: number;
  readonly folder: string;
}

export interface CreatedPackage extends Provenance {
  /** Of the manifest. */
  readonly uri: string;
  /** The starter's files that were already there, from the package's folder. */
  readonly kept: readonly string[];
  readonly nextStep?: string;
}

/** How a package would be packed. */
export interface Packing {
  /** What signs it: a key of the user's GPG keyring, or a file. */
  readonly key: 'gpg' | 'file';
  readonly unsignedWarning?: string;
}

export interface PackRefusal {
  readonly refusals: readonly string[];
  readonly hasErrors: boolean;
}

export type Packed =
  | {
      readonly uri: string;
      readonly files: number;
      readonly size: number;
      readonly leftOut: string;
      /** The key's public side and what users need of it, as sentences. Absent if it is not signed. */
      readonly signed?: string;
      readonly remarks: readonly string[];
      readonly warnings: number;
      readonly unchecked: readonly string[];
    }
  | PackRefusal;

export interface Requests {
  /** The packages that hold a file or lie under a folder. Without a URI, all of them. */
  'waybill/packages': { params: { uri?: string }; result: PackageInfo[] };
  /** Without URIs, every package of the workspace. */
  'waybill/validate': { params: { uris?: string[] }; result: Validation[] };
  'waybill/preview': { params: { uri: string }; result: { preview: Preview; readable: boolean } | null };
  /** Of the repository that holds a manifest, the newest first. */
  'waybill/tags': { params: { uri: string }; result: string[] };
  /** With a git revision. */
  'waybill/compare': { params: { uri: string; base: string }; result: Section };
  /** Gives the URI of the private half. */
  'waybill/keygen': { params: { uri: string; folder: string }; result: string };
  'waybill/flavours': { params: { folder?: string }; result: FlavourInfo[] };
  'waybill/status': { params: { uri: string }; result: DocumentStatus };
  'waybill/questions': { params: NewPackage; result: OpenQuestions };
  'waybill/create': { params: NewPackage; result: CreatedPackage };
  /** For an untitled document, until it is closed. Without a flavour, it is detected again. */
  'waybill/choose': { params: { uri: string; flavour?: string }; result: null };
  /** Gives how the package would be packed, or a sentence that says how it ships without an archive. */
  'waybill/packing': { params: { uri: string }; result: Packing | string };
  /** Null if nothing stops packing. */
  'waybill/packRefusal': { params: { uri: string }; result: PackRefusal | null };
  'waybill/gpgKeys': { params: object; result: { fingerprint: string; owner: string }[] };
  /** Into the package's folder. `key` is a GPG key's id, or the URI of a key file. */
  'waybill/pack': { params: { uri: string; key?: string }; result: Packed };
  'waybill/bumps': { params: { uri: string; wanted?: string }; result: { current: string; bumps: VersionBump[] } };
}

/** A value, or why there is none, worded to follow a path: "does not exist". */
export type FileAnswer<T> = { readonly value: T } | { readonly reason: string };

/** What the server asks of the extension for files that it cannot reach itself. Bytes are in base64. */
export interface FileRequests {
  'waybill/fs/list': { params: { uri: string }; result: [name: string, kind: 'file' | 'folder' | 'link' | 'other'][] };
  'waybill/fs/stat': { params: { uri: string }; result: { kind: 'file' | 'folder'; size: number } };
  'waybill/fs/read': { params: { uri: string }; result: string };
  /** Writes only if the file still holds `expected`. Without `expected`, it writes only if there is no file. */
  'waybill/fs/write': { params: { uri: string; content: string; expected?: string }; result: null };
}

export interface Notifications {
  /** An open document has been checked, or without `status`, something else in the workspace has changed. */
  'waybill/checked': { status?: DocumentStatus };
  'waybill/progress': { done: number; total: number };
  'waybill/packProgress': { uri: string; percent: number };
}

/** The extension's command that adds a `json.schemas` entry for the URL that it is given. */
export const MAP_SCHEMA_COMMAND = 'waybill.mapSchemaUrl';

/** The extension's command that makes the file at a URI end its lines with LF, which no text edit can do in VS Code. */
export const USE_LF_COMMAND = 'waybill.useLineFeeds';
