import { code } from '../../base/markdown';
import { type Choice, type Constraint, type FileMeaning, type Schema, specifiedOnly } from '../../core/meaning';
import { Site } from '../../core/site';
import { email, url } from '../../fields/address';
import {
  anyText,
  choicesOf,
  flag,
  grant,
  list,
  type More,
  number,
  object,
  oneOf,
  optional,
  record,
  text,
} from '../../fields/basic';
import { DESCRIPTION, HOMEPAGE, ICONS, personAsObject, REPOSITORY_AS_OBJECT } from '../../fields/foreign-values';
import { respellLower } from '../../fields/identifier';
import { feature, grants, leastVersion, levelBy, limit, major, minor, noChange, patch } from '../../fields/levels';
import { license } from '../../fields/license';
import { imageFile } from '../../fields/path';
import { permission } from '../../fields/permission';
import { version, versionRange } from '../../fields/version';
import { assetMissing } from '../../rules/asset-missing';
import { matches } from '../../rules/invalid-format';
import { notEmpty, positive } from '../../rules/invalid-value';
import { shouldBeSemver } from '../../rules/semver-advised';
import { atMost } from '../../rules/too-long';
import { isSupported } from '../../rules/unsupported-version';
import { contributions } from './contributions';
import { appsCalled } from './dependencies';
import { eventChoices, eventInWords, kindOf, ON_COMMAND } from './events';
import { EXTENSION_DEPENDENCIES } from './foreign-values';
import { hasActivationArgument } from './rules/activation-argument';
import { isActivationEvent } from './rules/activation-event';
import { runtimeConditions, runtimeFields } from './runtimes';
import { APP_MODULE, DEFAULT_WINDOW, PERMISSIONS, SMALLEST_WINDOW } from './shell';
import { componentSource } from './starter';
import { appId, command, component, container } from './symbols';

export const SCHEMA_URL = /^https?:\/\/archbase-workspace\.dev\/schemas\/manifest\.v[\d.]+\.json#?$/;
const CURRENT_SCHEMA = 'https://archbase-workspace.dev/schemas/manifest.v1.json';
const SOURCE_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.vue', '.svelte'];

const isCurrentSchema = isSupported({
  accepts: (address) => !SCHEMA_URL.test(address) || address.includes('.v1.json'),
  json: { anyOf: [{ not: { pattern: SCHEMA_URL.source } }, { pattern: '\\.v1\\.json' }] },
  supported: CURRENT_SCHEMA,
});

const isAppId = matches(/^[a-z0-9.-]+$/, {
  noun: 'an app id',
  demand: 'lower-case letters, digits, "." and "-"',
  respell: (id) => [id.toLowerCase(), respellLower(id, '-', /\./)],
});

const emptyOnlyForWasm: Constraint = {
  rule: notEmpty.rule,
  holds: (site) => site.text !== '' || !site.sibling('wasm').isAbsent || site.sibling('runtime').text === 'wasm',
  summary: 'not empty, unless `wasm` is given',
  explain: notEmpty.explain,
};

const isUrl = (address: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(address);

const sourceFile: FileMeaning = {
  rule: assetMissing,
  consequence: 'the app cannot be built from it',
  isPath: (path) => !isUrl(path),
  extensions: SOURCE_EXTENSIONS,
  // A bundler takes a path without the dot for the name of a package.
  dotted: true,
  implied: SOURCE_EXTENSIONS.flatMap((extension) => [extension, `/index${extension}`]),
  starter: (site) => componentSource(site.text ?? ''),
};

// In a browser, a leading slash starts a URL on the shell's own server.
const picture = imageFile('the path leads nowhere', (address) => isUrl(address) || address.startsWith('/'));

const size = (doc: string, more: More): Schema => optional(number(`${doc}, in pixels.`, [positive('number')], more));

const windowOptions = (): Schema =>
  object("The size and the controls of the app's window.", {
    defaultWidth: patch(size('The width that it opens with', { default: DEFAULT_WINDOW.Width, aliases: ['width'] })),
    defaultHeight: patch(
      size('The height that it opens with', { default: DEFAULT_WINDOW.Height, aliases: ['height'] }),
    ),
    minWidth: patch(size('The least width that the user can give it', { default: SMALLEST_WINDOW.Width })),
    minHeight: patch(size('The least height that the user can give it', { default: SMALLEST_WINDOW.Height })),
    maxWidth: patch(size('The greatest width that the user can give it', { sample: 1600 })),
    maxHeight: patch(size('The greatest height that the user can give it', { sample: 1200 })),
    resizable: patch(
      optional(flag('Whether the user can change its size. A window that starts by itself ignores this.')),
    ),
    maximizable: patch(optional(flag('Whether it has a button that maximises it.'))),
    minimizable: patch(optional(flag('Whether it has a button that minimises it.'))),
    closable: patch(
      optional(flag('Whether it has a button that closes it. A window that starts by itself ignores this.')),
    ),
    alwaysOnTop: patch(optional(flag('Whether it stays in front of other windows.'))),
  });

const activationEvent = (): Schema =>
  text('An event that the app asks to be loaded on.', [isActivationEvent, hasActivationArgument], {
    refers: { kind: command, prefix: ON_COMMAND },
    choices: (site, context) => eventChoices(context, site.written ?? ''),
    describe(event) {
      const words = eventInWords(event);
      return words && [code(words), kindOf(event)?.doc ?? []].flat().join('\n\n');
    },
    sample: 'onDesktopReady',
  });

function moduleNames({ root }: Site): Choice[] {
  const components = root.at('contributes', 'widgets').items.flatMap((widget) => widget.at('component').text ?? []);
  return [
    { value: APP_MODULE, doc: "The app's main component, which the shell loads." },
    ...components.map((value) => ({ value, doc: "A widget's `component`." })),
  ];
}

const platform = (): Schema =>
  object(
    'Where the app is meant to run.',
    {
      os: limit(
        optional(
          list(
            'The operating systems.',
            grant(
              'An operating system.',
              'an operating system',
              choicesOf({ windows: 'Windows.', macos: 'macOS.', linux: 'Linux.' }),
            ),
          ),
        ),
      ),
      browser: limit(
        optional(
          list(
            'The browsers.',
            grant(
              'A browser.',
              'a browser',
              choicesOf({ chrome: 'Chrome.', edge: 'Edge.', firefox: 'Firefox.', safari: 'Safari.' }),
            ),
          ),
        ),
      ),
      minVersion: leastVersion(
        optional(
          text('The oldest version of the shell that the app works with.', [shouldBeSemver], { sample: '1.0.0' }),
        ),
      ),
    },
    {
      inert: 'On another `platform` the shell only writes a warning to its console, and it does not read `minVersion`.',
    },
  );

export const schema = (): Schema =>
  object(
    'An app for Archbase Workspace, a desktop in the browser.',
    {
      $schema: noChange(
        optional(
          text('The schema that editors check this file against.', [specifiedOnly(isCurrentSchema)], {
            sample: CURRENT_SCHEMA,
          }),
        ),
      ),
      id: major(
        text("The app's identity, by custom a reversed domain such as `org.example.notes`.", [isAppId], {
          declares: appId,
        }),
      ),
      name: patch(
        text(
          "The app's short name. The shell registers an app that it loads by federation under it, so no other app may have it. The bundler's own `name` may differ.",
          [notEmpty, atMost(50, 'UTF-16 units')],
          { role: 'name', declares: container },
        ),
      ),
      version: patch(version("The app's version.", 'plain', { role: 'version' })),
      entrypoint: patch(
        text("The source file of the app's main component.", [emptyOnlyForWasm], {
          file: sourceFile,
          aliases: ['main', 'entry'],
        }),
      ),
      remoteEntry: patch(
        text(
          "The URL of the Module Federation entry that the shell loads, such as the build's `mf-manifest.json`. A relative one resolves against the shell's address, not the app's. A style sheet loads only where this ends in `/mf-manifest.json`. It is build output, so Waybill does not look for it.",
          [emptyOnlyForWasm],
        ),
      ),
      displayName: patch(optional(text('The name that users see, in place of `name`.', [], { aliases: ['title'] }))),
      description: patch(optional(text('What the app does.', [atMost(500, 'UTF-16 units')], DESCRIPTION))),
      author: patch(
        optional(
          object(
            'Who makes the app.',
            {
              name: patch(text('The name of a person or a team.', [notEmpty], { sample: 'Your name' })),
              email: patch(optional(email('Where to write to them.'))),
              url: patch(optional(url('Their web site.'))),
            },
            personAsObject('with email'),
          ),
        ),
      ),
      license: patch(optional(license())),
      homepage: patch(optional(url("The app's web site.", undefined, HOMEPAGE))),
      keywords: patch(optional(list('Words that a search should find the app by.', anyText(), { aliases: ['tags'] }))),
      repository: patch(
        optional(
          object(
            "Where the app's source is kept.",
            {
              type: patch(
                oneOf(
                  'The version control system.',
                  'a repository type',
                  choicesOf({ git: 'Git.', svn: 'Subversion.' }),
                ),
              ),
              url: patch(text("The repository's address.", [notEmpty], { sample: 'https://example.org/app.git' })),
            },
            REPOSITORY_AS_OBJECT,
          ),
        ),
      ),
      icon: patch(
        optional(
          text(
            "The app's icon: an emoji, an icon name, a URL or a path. The shell prints it as text, so only an emoji gives a picture.",
            [],
            { ...ICONS, file: picture },
          ),
        ),
      ),
      screenshots: patch(
        optional(
          list('Pictures of the app.', text('A URL or a path.', [], { file: picture }), {
            inert: 'The shell does not show `screenshots`.',
          }),
        ),
      ),
      window: patch(optional(windowOptions())),
      shared: patch(
        optional(
          record(
            "The npm packages that the app shares with the shell and other apps. The shell never reads this: the bundler's own list counts.",
            anyText(),
            versionRange('The versions of this package that the app works with.'),
          ),
        ),
      ),
      exposes: feature(
        optional(
          record(
            "The modules that the app's container offers, each as `./Name` with its source file. The shell never reads this, and always loads the container's `./App`.",
            text('The name that the module is loaded by.', [], { declares: component, choices: moduleNames }),
            text("The module's source file.", [], { file: sourceFile }),
          ),
        ),
      ),
      permissions: grants(optional(list('What the app asks to be allowed.', permission('A permission.', PERMISSIONS)))),
      contributes: patch(optional(contributions())),
      activationEvents: levelBy(
        (site) => (site.written?.startsWith('onFileType:') ? 'major' : 'patch'),
        'major for a file type, else patch',
        optional(
          list('When the app asks to be loaded.', activationEvent(), {
            inert: 'The shell does not load an app by its activation events. Only `autoStart` needs `onDesktopReady`.',
          }),
        ),
      ),
      lifecycle: patch(
        optional(
          object('How the shell runs the app.', {
            singleton: patch(
              optional(flag('Whether opening the app again goes to its open window.', { aliases: ['singleInstance'] })),
            ),
            background: patch(
              optional(
                flag('Whether the app keeps running with no window.', {
                  inert: 'The shell does not keep an app running in the `background`.',
                }),
              ),
            ),
            preload: patch(
              optional(
                flag('Whether to fetch the app before it is needed.', {
                  inert: 'The shell does not `preload` an app.',
                }),
              ),
            ),
            autoStart: patch(optional(flag('Whether the app opens by itself. It needs the `onDesktopReady` event.'))),
          }),
        ),
      ),
      dependencies: minor(
        optional(
          record(
            'The other apps that this one needs.',
            text('The id of an app.', [], { refers: { kind: appId } }),
            versionRange('The versions of that app that this one works with.', {
              sample: (site, context) => `^${appsCalled(context, String(site.key))[0]?.owner.version ?? '1.0.0'}`,
            }),
            { inert: 'The shell only logs an absent dependency, and ignores the ranges.', ...EXTENSION_DEPENDENCIES },
          ),
        ),
      ),
      platform: patch(optional(platform())),
      ...runtimeFields(),
    },
    { json: { allOf: runtimeConditions } },
  );
