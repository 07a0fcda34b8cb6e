import { resolve } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { isUserFolder } from '../../../libraries/user-folders.lazy';

export const installPathShared: Rule = {
  id: 'install-path-shared',
  severity: 'error',
  summary:
    '`install_path` is a folder that others use: a top-level folder, one that the system or a common service owns, a home folder, or a standard folder in one, in any language.',
  why: 'The installer deletes `install_path`, with all that is in it, before it copies the package there.',
  fix: "Appends the package's name.",
};

const SHARE =
  'share(?:/(?:applications|icons(?:/hicolor)?|fonts|pixmaps|doc|man|mime|themes|locale|keyrings|flatpak|backgrounds|sounds|zoneinfo|ca-certificates|dbus-1|metainfo|bash-completion|X11|Trash))?';
const SERVICES =
  'nginx|apache2|httpd|mysql|postgresql|docker|containerd|redis|mongodb|flatpak|snapd|NetworkManager|cups|udev';
const IN_ETC =
  'opt|xdg|default|ssh|ssl|pki|apt|security|network|fonts|skel|X11|dbus-1|cron\\.\\w+|(?:init|profile|pam|sudoers|modprobe|sysctl|logrotate|ld\\.so\\.conf)\\.d';
const SYSTEMD = 'systemd(?:/(?:system|user))?';
const PREFIX = `s?bin|lib(?:32|64|exec)?|lib/(?:${SYSTEMD}|modules|firmware|udev|jvm|node_modules|python[\\d.]*|[^/]+-linux-gnu[^/]*)|etc|opt|src|man|include|games|state|${SHARE}`;
const IN_HOME = [
  `\\.local(?:/(?:${PREFIX}))?`,
  `\\.config(?:/(?:autostart|${SYSTEMD}))?`,
  '\\.(?:cache|ssh|gnupg|var|var/app|fonts|icons|themes)',
  'Desktop|Documents|Downloads|Music|Pictures|Videos|Public|Templates|Applications|Projects|[Aa]pps|bin|opt|snap',
];
const SHARED = new RegExp(
  `^/(?:${[
    '[^/]*',
    `usr(?:/local)?(?:/(?:${PREFIX}))?`,
    `etc/(?:${SYSTEMD}|${IN_ETC}|${SERVICES})`,
    `lib/(?:${SYSTEMD}|modules|firmware|udev)`,
    `var/(?:lib|log)/(?:${SERVICES}|systemd|apt|dpkg|rpm|pacman|journal)|var/www/html|var/spool/(?:cron|mail)`,
    'boot/(?:efi|EFI|grub2?|loader|firmware)|dev/shm|run/user(?:/\\d+)?|usr/share/nginx(?:/html)?|snap/bin',
    'var/(?:lib|log|cache|opt|local|tmp|run|spool|mail|www|backups|home)',
    'opt/(?:bin|lib|local)|srv/(?:www|http|ftp)|(?:run/)?media/[^/]+',
    `(?:(?:var/)?home/[^/]+|root)(?:/(?:${IN_HOME.join('|')}))?`,
  ].join('|')})$`,
);

/** Without doubled or trailing slashes and `.` segments, none of which change what it names. */
export const normalise = (path: string): string => resolve('/', path.replace(/^\/+/, ''));

function isShared(path: string): boolean {
  const name = /^\/(?:(?:var\/)?home\/[^/]+|root)\/([^/]+)$/.exec(path)?.[1];
  return SHARED.test(path) || (name !== undefined && isUserFolder(name));
}

const nameFor = (site: Site, { manifest }: Context): string => site.sibling('name').text ?? manifest.names.slug;

/** None for a `user` install: a path in a home folder has no portable spelling, and `/home/` itself would be deleted. */
export const usualPaths = (site: Site, context: Context): string[] =>
  site.sibling('install_scope').text === 'user' ? [] : [`/opt/${nameFor(site, context)}`];

export const notShared: Constraint = {
  rule: installPathShared,
  accepts: (path) => !isShared(normalise(path)),
  summary: 'a folder that nothing else uses',
  json: { not: { pattern: SHARED.source } },
  explain(path, site, context) {
    const appended = resolve(normalise(path), nameFor(site, context));
    return {
      fault: `${quote(path)} is a folder that others use`,
      outcome: 'and the installer deletes it with all that is in it before copying',
      suggestions: isShared(appended) ? usualPaths(site, context) : [appended],
      otherwise: usualPaths(site, context),
    };
  },
};
