import { quote } from '../../base/wording';
import { type FileMeaning, type JsonSchema, type Schema, specifiedOnly, type TextSchema } from '../../core/meaning';
import type { Site } from '../../core/site';
import { url } from '../../fields/address';
import {
  anyText,
  choicesOf,
  flag,
  list,
  type More,
  nullish,
  number,
  object,
  oneOf,
  optional,
  record,
  text,
} from '../../fields/basic';
import { having } from '../../fields/conditions';
import { DESCRIPTION, HOMEPAGE, PERSON_AS_TEXT } from '../../fields/foreign-values';
import { identity } from '../../fields/identifier';
import { feature, levelBy, limit, major, minor, noChange, patch } from '../../fields/levels';
import { license } from '../../fields/license';
import { insidePackage } from '../../fields/path';
import { assetMissing } from '../../rules/asset-missing';
import { duplicateItem } from '../../rules/duplicate-item';
import { notEmpty } from '../../rules/invalid-value';
import { noParentSegment } from '../../rules/path-escape';
import { shouldBeSemver } from '../../rules/semver-advised';
import {
  ARCHITECTURES,
  CATEGORIES,
  isAbsolutePath,
  isArchitecture,
  isByteCount,
  isCategory,
  isFormatVersion,
  isOneFileName,
  isPackageName,
  ownVersionAt,
} from './constraints';
import { DEPENDENCY_LINE, DEPENDENCY_LINES } from './foreign-values';
import { installedIcon, underInstallPath } from './installed-files';
import { SHELL_SCRIPT, USUAL_SCRIPT, whyScriptIsAdvised } from './layout';
import { fitsExecLine, fitsOneLine, isMimeType } from './rules/desktop-entry';
import { notShared, usualPaths } from './rules/install-path-shared';
import { fitsScope, isInHome } from './rules/install-scope';
import { hasNoVariable } from './rules/unexpanded-variable';
import { namesUnit } from './service-name';

const packageName = identity('name');

const SCOPES = choicesOf({ user: 'For one user, without root.', system: 'For all users. It needs root.' });

const asWhom = ({ root }: Site): string => (root.at('install_scope').text === 'system' ? ', as root' : '');

function whyEntryIsNeeded(manifest: Site): string | undefined {
  if (manifest.at('desktop').isSound) return 'the menu entry in "desktop" has nothing to start without it';
  const lacksCommand = manifest.at('auto_launch').flag && manifest.at('launch_command').isAbsent;
  return lacksCommand ? '"auto_launch" has nothing to start without it or "launch_command"' : undefined;
}

const entryConditions: JsonSchema[] = [
  { if: having('desktop', { type: 'object' }), then: having('entry', { type: 'string' }) },
  {
    if: having('auto_launch', { const: true }),
    then: having('launch_command', { type: 'string' }),
  },
];

const whyCommandIsAdvised = (manifest: Site): string | undefined =>
  manifest.at('auto_launch').flag && !manifest.at('entry').isAbsent
    ? '"auto_launch" starts nothing without it'
    : undefined;

const executable = (consequence: string): FileMeaning => ({
  rule: assetMissing,
  folder: 'payload/bin',
  consequence,
  starter: () => SHELL_SCRIPT,
});

const launchCommand = (): Schema =>
  text(
    "What the installer's wizard offers to run after the install: one path without arguments, absolute or in `payload/bin/`.",
    [],
    {
      recommended: whyCommandIsAdvised,
      sample: (site) => site.sibling('entry').text,
      installedFile: underInstallPath,
      file: {
        ...executable('there is nothing to launch'),
        isPath: (command) => !command.startsWith('/'),
        advice: (command) =>
          /\S\s+\S/.test(command) ? 'It is taken as one path, so it can have no arguments.' : undefined,
      },
    },
  );

const line = (doc: string, more?: More): TextSchema => text(doc, [fitsOneLine], more);

const script = (doc: string, more: More): Schema =>
  nullish(
    text(doc, insidePackage('posix'), {
      ...more,
      file: { rule: assetMissing, consequence: 'the installer silently skips it', starter: () => SHELL_SCRIPT },
    }),
  );

const desktop = (): Schema =>
  object("The entry in the desktop's application menu. It needs `entry`.", {
    categories: patch(
      optional(
        list('The menu categories.', text('A menu category.', [isCategory, fitsOneLine], { choices: CATEGORIES })),
      ),
    ),
    mime_types: major(
      optional(
        list('The types of file that the app opens, such as `image/png`.', text('A MIME type.', [isMimeType]), {
          aliases: ['MimeType'],
        }),
      ),
    ),
    icon: patch(
      nullish(
        line(
          "An absolute path, a file in `payload/share/icons/`, or else the name of an icon in the desktop's theme.",
          {
            installedFile: installedIcon,
          },
        ),
      ),
    ),
    show_in_menu: major(optional(flag('Whether menus show the entry.', { default: true }))),
    keywords: patch(optional(list('Words that a search of the menu should find the app by.', line('A keyword.')))),
  });

const dependency = (): Schema =>
  object(
    'Something that must be on the machine.',
    {
      name: patch(
        text('What is needed.', [], { unique: { rule: duplicateItem, within: 'list' }, sample: 'dependency' }),
      ),
      min_version: minor(nullish(text('The oldest version that will do, in any form.', [], { aliases: ['version'] }))),
      check_command: patch(
        nullish(text('A command that succeeds where the dependency is there. Waybill never runs it.')),
      ),
    },
    { noun: 'dependency', ...DEPENDENCY_LINE },
  );

export const schema = (): Schema =>
  object(
    'A package for the INT installer on Linux.',
    {
      version: patch(
        text(
          "The version of the manifest format, always `1.0`. The package's own version is `package_version`.",
          [isFormatVersion],
          {
            requiredBy: 'specification',
            choices: [{ value: '1.0', doc: 'The only version of the format.' }],
          },
        ),
      ),
      name: major(
        text(
          "The package's identity, which also names its menu entry and its service.",
          [notEmpty, isPackageName, namesUnit],
          {
            aliases: ['package'],
            declares: packageName,
            sample: (site) => /[\w-]+$/.exec(site.sibling('install_path').text?.slice(-64) ?? '')?.[0],
            role: 'name',
          },
        ),
      ),
      package_version: patch(
        text(
          "The package's own version. The installer compares it with nothing.",
          [specifiedOnly(notEmpty), shouldBeSemver],
          { role: 'version', aliases: ['app_version'], sample: (site) => ownVersionAt(site.sibling('version')) },
        ),
      ),
      install_scope: major(
        oneOf('Who the package is installed for.', 'an install scope', SCOPES, {
          aliases: ['scope'],
          sample: (site) => (isInHome(site.sibling('install_path').text ?? '') ? 'user' : 'system'),
        }),
      ),
      install_path: major(
        text(
          'The folder that `payload/` is copied to, unless the user picks another. **The installer deletes it first**, with all that is in it.',
          [isAbsolutePath, noParentSegment('posix'), hasNoVariable, notShared, fitsScope, ...fitsExecLine],
          {
            aliases: ['install_dir', 'prefix'],
            sample: (site, context) => usualPaths(site, context)[0] ?? '',
            choices: (site, context) =>
              usualPaths(site, context).map((value) => ({
                value,
                doc: 'The usual folder for a package that is installed for all users.',
              })),
          },
        ),
      ),
      display_name: patch(
        nullish(line('The name that users see. It defaults to `name`.', { aliases: ['title', 'productName'] })),
      ),
      service_name: levelBy(
        (site) => (site.sibling('service').flag ? 'major' : 'patch'),
        'major with a service, else patch',
        nullish(
          text('The name of the systemd unit, without `.service`. It defaults to `name`.', [namesUnit], {
            fallback: (site) => site.sibling('name'),
          }),
        ),
      ),
      description: patch(nullish(line('What the package does.', DESCRIPTION))),
      author: patch(nullish(text('Who makes the package.', [], PERSON_AS_TEXT))),
      entry: major(
        nullish(
          text('The executable, by its name in `payload/bin/`.', [...isOneFileName, ...fitsExecLine], {
            aliases: ['main', 'bin', 'exec', 'executable'],
            needed: whyEntryIsNeeded,
            sample: (site, { manifest, files }) =>
              files?.suggestions().flatMap((path) => /^payload\/bin\/([^/]+)$/.exec(path)?.[1] ?? [])[0] ??
              site.sibling('name').text ??
              manifest.names.slug,
            file: executable('the installer makes no link to it'),
          }),
        ),
      ),
      service: major(
        optional(
          flag(
            'Whether to install `services/<service_name>.service` as a systemd unit, and enable it. `{{INSTALL_PATH}}` in the unit is filled in.',
            { default: false, runsAtInstall: (site) => `It now installs a service and enables it${asWhom(site)}.` },
          ),
        ),
      ),
      post_install: minor(
        script('A script in the package that runs after the files are copied.', {
          aliases: ['postinst'],
          sample: USUAL_SCRIPT,
          recommended: whyScriptIsAdvised,
          runsAtInstall: (site) => `It now runs ${quote(site.text ?? '')} when it is installed${asWhom(site)}.`,
        }),
      ),
      pre_uninstall: patch(
        script('A script in the package to run before it is removed.', {
          aliases: ['prerm'],
          sample: 'scripts/uninstall.sh',
          inert: 'The installer does not run `pre_uninstall`.',
        }),
      ),
      desktop: feature(nullish(desktop())),
      dependencies: minor(
        optional(
          list('What must already be on the machine.', dependency(), {
            ...DEPENDENCY_LINES,
            inert: 'The installer does not check `dependencies`.',
          }),
        ),
      ),
      required_space: patch(
        nullish(number('The free space that the install needs, in bytes.', [isByteCount], { sample: 1_000_000 })),
      ),
      architecture: limit(
        nullish(
          text('The processor that the package is built for.', [isArchitecture], {
            aliases: ['arch', 'cpu'],
            choices: ARCHITECTURES,
            inert: "The installer does not compare `architecture` with the machine's.",
          }),
        ),
      ),
      license: patch(nullish(license())),
      homepage: patch(nullish(url("The package's web site.", 'specification', HOMEPAGE))),
      auto_launch: patch(
        optional(
          flag(
            "Whether the installer's wizard offers to run `launch_command` after the install. Its command line launches nothing.",
            { default: false },
          ),
        ),
      ),
      launch_command: patch(nullish(launchCommand())),
      signature: noChange(
        nullish(
          text(
            "The package's GPG signature. Only without it does the installer look at `<file>.int.sig`, and without either it refuses the package. The packer writes it.",
            [],
          ),
        ),
      ),
      file_hashes: noChange(
        nullish(record("Each file's hash, by its path. The packer writes it.", anyText(), anyText())),
      ),
    },
    { json: { allOf: entryConditions } },
  );
