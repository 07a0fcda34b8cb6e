import { misspelt, named } from '../../../base/nearest';
import { basename, dirname } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { nameOf } from '../../../core/describe';
import { changeTo, nextItem, put, removal } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { ICON_ENDING, themePictureOf } from '../icons';
import { normalise } from './install-path-shared';

// The registered top-level types that desktop-file-validate knows, and those that desktops add.
const MEDIA_TYPES = 'application audio chemical font image inode message model multipart text video'.split(' ');
const IN_TOKEN = String.raw`[^\p{Cc} ()<>@,;:\\"/[\]?=]`;
const MIME_TYPE = new RegExp(`^(?:(?:${MEDIA_TYPES.join('|')}|[xX]-${IN_TOKEN}*)/${IN_TOKEN}+|misc/ultravox)$`, 'u');
const RESERVED_CATEGORIES = ['TrayIcon', 'Applet', 'Shell', 'Screensaver'];
const INVALID = 'so the .desktop file is invalid';

/** Whether the installer writes an absolute path for an icon. Undefined if that cannot be told. */
export function isPackagedIcon(icon: string, { files }: Context): boolean | undefined {
  if (files?.find('payload').found !== 'folder') return undefined;
  const { found } = files.find(`payload/share/icons/${icon}`);
  return found === 'unknown' ? undefined : found === 'file';
}

/** The installer copies no icon into a theme, so a name finds no picture that lies in the payload's own. */
function themedIconFault(site: Site, context: Context): Fault[] {
  const [icon, installPath] = [site.text, site.root.at('install_path').text];
  if (!icon || isPackagedIcon(icon, context) !== false) return [];
  const picture = context.files && themePictureOf(icon, context.files);
  if (!picture) return [];
  return [
    {
      site,
      message: `${quote(icon)} is only in ${quote(dirname(picture))}, where no desktop looks: the installer copies no icon into a theme. Give its installed path.`,
      fixes: () =>
        installPath ? [changeTo(site, normalise(`${installPath}/${picture.slice('payload/'.length)}`))] : [],
    },
  ];
}

function iconFault(site: Site, context: Context): Fault[] {
  const icon = site.text ?? '';
  if (icon.startsWith('/')) {
    return icon.endsWith('/')
      ? [{ site, message: `${quote(icon)} is a folder and no icon, ${INVALID}. Name a file.` }]
      : [];
  }
  if (!icon.includes('/') && !ICON_ENDING.test(icon)) return themedIconFault(site, context);
  if (isPackagedIcon(icon, context) !== false) return [];
  const packaged = (context.files?.suggestions() ?? []).flatMap(
    (path) => /^payload\/share\/icons\/(.+)/.exec(path)?.[1] ?? [],
  );
  const meant = [...packaged.filter((path) => basename(path) === basename(icon)), ...misspelt(icon, named(packaged))];
  const themed = icon.includes('/') ? [] : [icon.replace(ICON_ENDING, '')];
  return [
    {
      site,
      message: `${quote(icon)} is not in "payload/share/icons", so the installer writes it as the name of a theme's icon, which can have no slash or ending. Put the file there.`,
      fixes: () => [...new Set([...meant, ...themed])].map((each) => changeTo(site, each)),
    },
  ];
}

function categoryFaults(list: Site): Fault[] {
  const reserved = list.items.filter(({ text }) => RESERVED_CATEGORIES.includes(text ?? ''));
  const lone =
    list.isCertain && !list.texts.includes('AudioVideo')
      ? list.items.find(({ text }) => text === 'Audio' || text === 'Video')
      : undefined;
  return [
    ...reserved.map((site) => ({
      site,
      message: `${quote(site.text ?? '')} is reserved for entries that name one desktop, ${INVALID}. Remove it.`,
      fixes: () => removal(site),
    })),
    ...(lone ? [lone] : []).map((site) => ({
      site,
      message: `${quote(site.text ?? '')} needs "AudioVideo" beside it, ${INVALID}. Add that.`,
      fixes: () => [{ title: 'Add "AudioVideo"', edits: put(nextItem(list), 'AudioVideo') }],
    })),
  ];
}

export const desktopEntry: Rule = {
  id: 'desktop-entry',
  severity: 'warning',
  summary:
    'With `desktop`: the `.desktop` file breaks, by a line break in a value, white space or a reserved character in `install_path` or `entry`, a relative icon that is not packaged, an icon name whose picture lies where no desktop looks, a malformed MIME type, or a category that cannot stand as it does.',
  why: 'The installer quotes and escapes nothing in that file. What `desktop-file-validate` calls an error counts here.',
  fix: 'Respells the value, takes the packaged icon, adds `AudioVideo`, or removes a reserved category.',
  check(context) {
    const desktop = context.manifest.root.at('desktop');
    return [...iconFault(desktop.at('icon'), context), ...categoryFaults(desktop.at('categories'))];
  },
};

const lacks = (pattern: RegExp, noun: string, joiner: string): Constraint => ({
  rule: desktopEntry,
  holds: (site) => !site.root.at('desktop').isSound || !pattern.test(site.text ?? ''),
  explain: (text, site) => ({
    fault: `${nameOf(site)} has ${noun}`,
    outcome: 'and the installer writes it unquoted into the .desktop file, so the menu entry breaks',
    suggestions: [
      text
        .split(pattern)
        .map((part) => part.trim())
        .filter(Boolean)
        .join(joiner)
        .replace(/-\/|\/-/g, '/'),
    ],
  }),
});

export const fitsOneLine = lacks(/[\r\n]/, 'a line break', ' ');

export const fitsExecLine: readonly Constraint[] = [
  lacks(/[\p{Cc} ]/u, 'white space', '-'),
  lacks(/["'\\><~|&;$*?#()`%]/, 'a character that is reserved in a command', '-'),
];

export const isMimeType: Constraint = {
  rule: desktopEntry,
  accepts: (text) =>
    text
      .replace(/;$/, '')
      .split(';')
      .every((type) => MIME_TYPE.test(type)),
  summary: 'a registered type, a slash and a subtype',
  explain(text) {
    const [type = '', ...rest] = text.trim().split('/');
    return {
      fault: `${quote(text)} is not a MIME type`,
      outcome: INVALID,
      advice: 'Give a type and a subtype, as in "image/png".',
      suggestions: rest.length === 1 ? misspelt(type, named(MEDIA_TYPES)).map((each) => [each, ...rest].join('/')) : [],
    };
  },
};
