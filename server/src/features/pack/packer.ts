import type { Archive, GpgKey, OpenedArchive, Signer } from '../../core/archive';
import type { Format } from '../../core/format';
import type { Manifest } from '../../core/manifest';
import type { TreeEntry } from '../../disk/tree-file-system';
import type { Shipment } from './shipment';

// What packing asks of a machine with a disk.

export interface PackOrder {
  readonly manifest: Manifest;
  readonly shipment: Shipment;
  /** The folder that the archive goes to. */
  readonly out: string;
  readonly key: string | undefined;
  readonly signal: AbortSignal;
  /** With a share between 0 and 1. */
  readonly onProgress: (done: number) => void;
}

export interface Written {
  readonly path: string;
  readonly size: number;
  /** Absent if it is not signed. */
  readonly signer?: Pick<Signer, 'name' | 'advice'>;
  /** How the archive differs from the folder, a line each. */
  readonly remarks: readonly string[];
}

/**
 * A refusal is an obstacle that only a full read of the files shows. After a refusal or a failure, the disk is
 * unchanged.
 */
export type PackResult =
  { readonly written: readonly Written[] } | { readonly refusals: readonly string[] } | { readonly failure: string };

export interface ArchiveContents extends OpenedArchive {
  readonly format: Format;
  /** The whole path of its manifest. */
  readonly manifest: string;
  readonly entries: ReadonlyMap<string, TreeEntry>;
}

export interface NewKey {
  readonly secret: string;
  readonly known: string;
  /** The `.gitignore` that keeps the secret half out of a work tree. */
  readonly ignoredIn?: string;
}

export interface Packer {
  open(path: string, format: Format, shipping: Archive): Promise<ArchiveContents>;
  makeKey(format: Format, folder: string, isInRepository: boolean): NewKey;
  /** It reads all the packages before it writes any, and no archive gets its name before all are whole. */
  write(orders: readonly PackOrder[]): Promise<PackResult>;
  gpgKeys(): Promise<GpgKey[]>;
}
