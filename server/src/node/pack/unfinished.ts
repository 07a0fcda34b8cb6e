// An archive has a temporary name until it is whole. That name holds the id of the process which writes it.
import { randomUUID } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { child } from '../../base/paths';
import { UNFINISHED } from '../../features/pack/shipment';

export const unfinishedName = (): string => `.${process.pid}.${randomUUID()}${UNFINISHED}`;

function isRunning(id: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether the process exists.
    return process.kill(id, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}

/** Removes what a process that was killed has left, as a reload of the editor kills the server. */
export async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const parts = name.endsWith(UNFINISHED) ? /^\.(?:(\d+)\.)?[\da-f-]{36}\.[^.]+$/.exec(name) : null;
    if (parts && !(parts[1] && isRunning(Number(parts[1])))) await rm(child(folder, name), { force: true });
  }
}
