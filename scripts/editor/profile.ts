import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps the editor off the network, and its own prompts out of the way. */
const QUIET = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.commandCenter.enabled': false,
  'files.autoSave': 'off',
};

export interface Profile {
  readonly folder: string;
  /** The flags that make an editor use it. */
  readonly args: readonly string[];
}

/** A throwaway profile. Its path is short, since it holds a socket. */
export function createProfile(settings: object): Profile {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wb-')));
  const data = join(folder, 'data');
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify({ ...QUIET, ...settings }));
  return { folder, args: ['--user-data-dir', data, '--extensions-dir', join(folder, 'extensions')] };
}

export const removeProfile = ({ folder }: Profile): void =>
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** For a script that runs until it is stopped. */
export function removeOnExit(profile: Profile): void {
  process.on('exit', () => removeProfile(profile));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
}
