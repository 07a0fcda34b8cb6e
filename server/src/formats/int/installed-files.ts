// The values that name a file of the payload by where it is once installed.
import { isWithin, relative, resolve } from '../../base/paths';
import type { InstalledFile } from '../../core/meaning';
import { Site } from '../../core/site';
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
