// What some tests need of the machine. Each is probed, since many Windows users can make no link and have no git.
import { spawnSync } from 'node:child_process';
import { lstatSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';

function canLink(type) {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-'));
  try {
    symlinkSync(join(folder, 'target'), join(folder, 'link'), type);
    return lstatSync(join(folder, 'link')).isSymbolicLink();
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const withLinks = test.runIf(canLink('file'));

/** On Windows, a junction needs no privilege. */
export const withFolderLinks = test.runIf(canLink('junction'));

export const withGit = test.runIf(spawnSync('git', ['--version']).status === 0);
