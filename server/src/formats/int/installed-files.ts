// The values that name a file of the payload by where it is once installed.
import { basename, isWithin, relative, resolve } from '../../base/paths';
import { changeTo } from '../../core/edits';
import type { InstalledFile } from '../../core/meaning';
import type { Check } from '../../core/rule';
import { Site } from '../../core/site';
import { describeAbsence } from '../../rules/absent-file';
import { assetMissing } from '../../rules/asset-missing';
import { normalise } from './rules/install-path-shared';

const ICONS = 'payload/share/icons';

/** The installer copies `payload/` to `install_path`. */
export function underInstallPath(site: Site): InstalledFile | undefined {
  const [text = '', installPath] = [site.text, site.root.at('install_path').text];
  const home = installPath === undefined ? undefined : normalise(installPath);
  if (home === undefined || !text.startsWith('/') || !isWithin(home, normalise(text))) return undefined;
  return {
    path: `payload/${relative(home, normalise(text))}`,
    spell: (path) => (path.startsWith('payload/') ? resolve(home, path.slice('payload/'.length)) : undefined),
  };
}

export function installedIcon(site: Site): InstalledFile | undefined {
  if (site.text === undefined || site.text.startsWith('/')) return underInstallPath(site);
  return {
    path: `${ICONS}/${site.text}`,
    spell: (path) => (path.startsWith(`${ICONS}/`) ? path.slice(ICONS.length + 1) : undefined),
  };
}

export const hasInstalledFiles: Check = function* ({ manifest: { root }, files }) {
  if (files?.find('payload').found !== 'folder') return;
  const fields = [
    [root.at('launch_command'), 'there is nothing to launch'],
    [root.at('desktop', 'icon'), 'the menu entry has no icon'],
  ] as const;
  for (const [site, consequence] of fields) {
    const installed = underInstallPath(site);
    const lookup = installed && files.find(installed.path);
    if (!installed || !lookup || lookup.found === 'file' || lookup.found === 'unknown') continue;
    const meant = (): string[] =>
      files.suggestions().filter((path) => basename(path).toLowerCase() === basename(installed.path).toLowerCase());
    yield {
      rule: assetMissing,
      site,
      message: `${describeAbsence(installed.path, lookup)}, so ${consequence}. Add the file, or correct the path.`,
      fixes: () =>
        meant()
          .flatMap((path) => installed.spell(path) ?? [])
          .map((text) => changeTo(site, text)),
    };
  }
};
