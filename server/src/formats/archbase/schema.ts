import type { ZodType } from 'zod';
import { code } from '../../base/markdown';
import type { Constraint, FileMeaning } from '../../core/meaning';
import { email, url } from '../../fields/address';
import { anyText, choicesOf, flag, list, number, object, oneOf, record, text } from '../../fields/basic';
import { respellLower } from '../../fields/identifier';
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
import { hasActivationArgument } from './rules/activation-argument';
import { isActivationEvent } from './rules/activation-event';
import { runtimeConditions, runtimeFields } from './runtimes';
import { appId, command, component, PERMISSIONS } from './shell';
import { componentSource } from './starter';

export const SCHEMA_URL = /^https?:\/\/archbase-workspace\.dev\/schemas\/manifest\.v[\d.]+\.json#?$/;
const CURRENT_SCHEMA = 'https://archbase-workspace.dev/schemas/manifest.v1.json';
const SOURCE_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.vue', '.svelte'];

const isCurrentSchema = isSupported({
  accepts: (address) => !SCHEMA_URL.test(address) || address.includes('.v1.json'),
  json: { anyOf: [{ not: { pattern: SCHEMA_URL.source } }, { pattern: '\\.v1\\.json' }] },
  supported: CURRENT_SCHEMA,
  message: () => 'The shell reads only version 1 of the manifest format, and this names another.',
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
  implied: SOURCE_EXTENSIONS.flatMap((extension) => [extension, `/index${extension}`]),
  starter: (site) => componentSource(site.text ?? ''),
};

// In a browser, a leading slash starts a URL on the shell's own server.
const picture = imageFile('the shell has no picture to show', (address) => isUrl(address) || address.startsWith('/'));

const size = (doc: string, sample: number): ZodType =>
  number(`${doc}, in pixels.`, [positive('number')], { sample }).optional();

const windowOptions = (): ZodType =>
  object("The size and the controls of the app's window.", {
    defaultWidth: size('The width that it opens with', 640),
    defaultHeight: size('The height that it opens with', 480),
    minWidth: size('The least width that the user can give it', 200),
    minHeight: size('The least height that the user can give it', 150),
    maxWidth: size('The greatest width that the user can give it', 1600),
    maxHeight: size('The greatest height that the user can give it', 1200),
    resizable: flag('Whether the user can change its size.').optional(),
    maximizable: flag('Whether it has a button that maximises it.').optional(),
    minimizable: flag('Whether it has a button that minimises it.').optional(),
    closable: flag('Whether it has a button that closes it.').optional(),
    alwaysOnTop: flag('Whether it stays in front of other windows.').optional(),
  });

const activationEvent = (): ZodType =>
  text('An event that makes the shell load the app.', [isActivationEvent, hasActivationArgument], {
    refers: { kind: command, prefix: ON_COMMAND },
    choices: (site, context) => eventChoices(context, site.written ?? ''),
    describe(event) {
      const words = eventInWords(event);
      return words && [code(words), kindOf(event)?.doc ?? []].flat().join('\n\n');
    },
    sample: 'onDesktopReady',
  });

const platform = (): ZodType =>
  object('Where the app runs. Without it, the app runs everywhere.', {
    os: list(
      'The operating systems.',
      oneOf(
        'An operating system.',
        'an operating system',
        choicesOf({ windows: 'Windows.', macos: 'macOS.', linux: 'Linux.' }),
      ),
    ).optional(),
    browser: list(
      'The browsers.',
      oneOf(
        'A browser.',
        'a browser',
        choicesOf({ chrome: 'Chrome.', edge: 'Edge.', firefox: 'Firefox.', safari: 'Safari.' }),
      ),
    ).optional(),
    minVersion: text('The oldest version of the shell that the app works with.', [shouldBeSemver], {
      sample: '1.0.0',
    }).optional(),
  });

export const schema = (): ZodType =>
  object(
    'An app for Archbase Workspace, a desktop in the browser.',
    {
      $schema: text('The schema that editors check this file against.', [isCurrentSchema], {
        sample: CURRENT_SCHEMA,
      }).optional(),
      id: text("The app's identity, by custom a reversed domain such as `org.example.notes`.", [isAppId], {
        declares: appId,
      }),
      name: text(
        "The app's short name, which is also the name of its Module Federation container.",
        [notEmpty, atMost(50, 'UTF-16 units')],
        { role: 'name' },
      ),
      version: version("The app's version.", 'plain', { role: 'version' }),
      entrypoint: text("The source file of the app's main component.", [emptyOnlyForWasm], {
        file: sourceFile,
        aliases: ['main', 'entry'],
      }),
      remoteEntry: text(
        'The URL or relative path of the Module Federation entry that the shell loads. It is build output, so Waybill does not look for it.',
        [emptyOnlyForWasm],
      ),
      displayName: text('The name that users see, in place of `name`.', [], { aliases: ['title'] }).optional(),
      description: text('What the app does.', [atMost(500, 'UTF-16 units')]).optional(),
      author: object('Who makes the app.', {
        name: text('The name of a person or a team.', [notEmpty], { sample: 'Your name' }),
        email: email('Where to write to them.').optional(),
        url: url('Their web site.').optional(),
      }).optional(),
      license: license().optional(),
      homepage: url("The app's web site.").optional(),
      keywords: list('Words that a search should find the app by.', anyText(), { aliases: ['tags'] }).optional(),
      repository: object("Where the app's source is kept.", {
        type: oneOf('The version control system.', 'a repository type', choicesOf({ git: 'Git.', svn: 'Subversion.' })),
        url: text("The repository's address.", [notEmpty], { sample: 'https://example.org/app.git' }),
      }).optional(),
      icon: text("The app's icon: an emoji, an icon name, a URL or a path.", [], { file: picture }).optional(),
      screenshots: list('Pictures of the app.', text('A URL or a path.', [], { file: picture })).optional(),
      window: windowOptions().optional(),
      shared: record(
        'The npm packages that the app shares with the shell and other apps.',
        anyText(),
        versionRange('The versions of this package that the app works with.'),
      ).optional(),
      exposes: record(
        'The modules that the shell can load from the app, each as `./Name` with its source file.',
        text('The name that the module is loaded by.', [], { declares: component }),
        text("The module's source file.", [], { file: sourceFile }),
      ).optional(),
      permissions: list('What the app asks to be allowed.', permission('A permission.', PERMISSIONS)).optional(),
      contributes: contributions().optional(),
      activationEvents: list('When the shell loads the app.', activationEvent()).optional(),
      lifecycle: object('How the shell runs the app.', {
        singleton: flag('Whether opening the app again goes to its open window.').optional(),
        background: flag('Whether the app keeps running with no window.').optional(),
        preload: flag('Whether the shell fetches the app before it is needed.').optional(),
        autoStart: flag('Whether the app opens by itself. It needs the `onDesktopReady` event.').optional(),
      }).optional(),
      dependencies: record(
        'The other apps that this one needs. So far the shell only logs one that is absent.',
        text('The id of an app.', [], { refers: { kind: appId } }),
        versionRange('The versions of that app that this one works with. The shell does not check them yet.', {
          sample: (site, context) => `^${appsCalled(context, String(site.key))[0]?.owner.version ?? '1.0.0'}`,
        }),
      ).optional(),
      platform: platform().optional(),
      ...runtimeFields(),
    },
    { json: { allOf: runtimeConditions } },
  );
