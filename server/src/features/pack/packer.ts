import type { Manifest } from '../../core/manifest';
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

/** A failure is a sentence, and has left the disk as it was. */
export type PackResult = { readonly path: string; readonly size: number } | { readonly failure: string };

export interface GpgKey {
  readonly fingerprint: string;
  readonly owner: string;
}

export interface Packer {
  write(order: PackOrder): Promise<PackResult>;
  gpgKeys(): Promise<GpgKey[]>;
}
