// The fields that say how the shell loads and isolates an app. The specification has none of them.
import { put } from '../../core/edits';
import type { Choice, Constraint, JsonSchema, Schema, Shape } from '../../core/meaning';
import type { Site } from '../../core/site';
import { url } from '../../fields/address';
import {
  anyText,
  choicesOf,
  either,
  flag,
  list,
  number,
  object,
  oneOf,
  optional,
  record,
  text,
} from '../../fields/basic';
import { where } from '../../fields/conditions';
import { minor, patch } from '../../fields/levels';
import { invalidValue, memberOf, notEmpty, positive } from '../../rules/invalid-value';
import { DEFAULT_PAGES } from './shell';

const SANDBOX_TOKENS: Choice[] = choicesOf({
  'allow-downloads': 'The app may start downloads.',
  'allow-forms': 'The app may submit forms.',
  'allow-modals': 'The app may open alert, confirm and print dialogs.',
  'allow-orientation-lock': "The app may lock the screen's orientation.",
  'allow-pointer-lock': 'The app may capture the pointer.',
  'allow-popups': 'The app may open new windows.',
  'allow-popups-to-escape-sandbox': 'Windows that the app opens are not sandboxed.',
  'allow-presentation': 'The app may start a presentation on another screen.',
  'allow-scripts': 'The app may run scripts. The shell always adds this token.',
  'allow-top-navigation': 'Asks to navigate the whole desktop away.',
  'allow-top-navigation-by-user-activation': 'Asks to navigate the desktop away after a click.',
  'allow-top-navigation-to-custom-protocols': 'Asks to open links that other programs handle.',
}).map((token) =>
  token.value.startsWith('allow-top-navigation')
    ? { ...token, inert: 'The shell strips the `allow-top-navigation` tokens.' }
    : token,
);

const SAMPLE_SANDBOX = { url: 'https://example.org' };

const notSameOrigin: Constraint = {
  rule: invalidValue,
  accepts: (token) => token !== 'allow-same-origin',
  explain: () => ({
    fault: '"allow-same-origin" would let the app leave its sandbox',
    advice: 'Remove it.',
  }),
};

const runsAs = (manifest: Site, runtime: string): boolean => manifest.at('runtime').text === runtime;

const enabledForIframe: Constraint = {
  rule: invalidValue,
  holds: (site) => site.flag !== false || !runsAs(site.root, 'iframe'),
  explain: (_text, site) => ({
    fault: '"sandbox" is false although the runtime is "iframe"',
    advice: `Give it the "url" of the app's page.`,
    fixes: () => [{ title: 'Change to an object with a "url"', edits: put(site, SAMPLE_SANDBOX) }],
  }),
};

const sandbox = (): Schema =>
  either(
    'Runs an app without `wasm` in a sandboxed frame, unless it is `false`. The frame needs a `url`. A sandboxed app cannot handle a command.',
    [
      flag(''),
      object('', {
        url: patch(optional(url('The page that the frame loads, over http or https.'))),
        origin: patch(
          optional(url("The origin of the frame's page. With it set, the shell drops all the app's calls of the SDK.")),
        ),
        allow: minor(
          optional(
            list(
              'What the frame may do.',
              text(
                'A token of the HTML `sandbox` attribute.',
                [notSameOrigin, memberOf(SANDBOX_TOKENS, 'a sandbox token')],
                { choices: SANDBOX_TOKENS },
              ),
            ),
          ),
        ),
      }),
    ],
    {
      constraints: [enabledForIframe],
      blocksKeyMoves: 'mode',
      sample: SAMPLE_SANDBOX,
      needed: (manifest) => (runsAs(manifest, 'iframe') ? 'the "iframe" runtime needs it' : undefined),
    },
  );

const wasm = (): Schema =>
  object(
    'The WebAssembly module of the app. Where it is given, the shell loads the app by it.',
    {
      wasmUrl: patch(
        text(
          "The URL of the `.wasm` file. A relative one resolves against the shell's address, not the app's.",
          [notEmpty],
          { sample: './app.wasm' },
        ),
      ),
      moduleType: patch(
        oneOf(
          'The toolchain that built the module.',
          'a module type',
          choicesOf({
            standalone: 'A bare module with no JavaScript glue.',
            emscripten: 'Built with Emscripten.',
            'wasm-pack': 'Built from Rust with wasm-pack.',
          }),
          { inert: 'The shell does not act on `wasm.moduleType`.' },
        ),
      ),
      renderMode: patch(
        oneOf(
          'What the module draws on.',
          'a render mode',
          choicesOf({
            'canvas-2d': 'A canvas with a 2D context.',
            'canvas-webgl': 'A canvas with a WebGL context.',
            dom: 'Ordinary elements.',
            hybrid: 'A canvas with elements over it.',
          }),
        ),
      ),
      jsGlueUrl: patch(
        optional(text('The URL or path of the JavaScript that loads the module.', [notEmpty], { sample: './app.js' })),
      ),
      memory: patch(
        optional(
          object("The module's linear memory, in pages of 64 KiB.", {
            initialPages: patch(
              optional(
                number('The pages that it starts with.', [positive('whole number')], {
                  default: DEFAULT_PAGES.initialPages,
                }),
              ),
            ),
            maxPages: patch(
              optional(
                number('The pages that it may grow to.', [positive('whole number')], {
                  default: DEFAULT_PAGES.maxPages,
                }),
              ),
            ),
            shared: patch(optional(flag('Whether threads share the memory.'))),
          }),
        ),
      ),
      env: patch(
        optional(
          record('Variables for the module at `jsGlueUrl`. Without that, they are ignored.', anyText(), anyText()),
        ),
      ),
      initFunction: patch(
        optional(text('The export of the module at `jsGlueUrl` to call. Without that, it is ignored.')),
      ),
      assets: patch(optional(list('Further files that the module loads.', anyText()))),
      streamingCompilation: patch(optional(flag('Whether to compile the module while it downloads.'))),
    },
    {
      blocksKeyMoves: 'mode',
      needed: (manifest) => (runsAs(manifest, 'wasm') ? 'the "wasm" runtime needs it' : undefined),
    },
  );

export const runtimeFields = (): Shape => ({
  source: patch(
    optional(
      oneOf(
        'Where the shell got the app from.',
        'a source',
        choicesOf({
          local: 'Bundled with the shell.',
          remote: 'Loaded from a URL.',
          registry: 'Installed from a registry.',
        }),
      ),
    ),
  ),
  isolation: patch(
    optional(
      object("Keeps the app's styles apart from the desktop's.", {
        css: patch(
          optional(
            either('`true` or `"shadow"` isolates the styles.', [
              flag(''),
              oneOf(
                '',
                'a kind of isolation',
                choicesOf({ shadow: 'Renders the app in a shadow root, where its style sheet does not load.' }),
              ),
            ]),
          ),
        ),
      }),
    ),
  ),
  sandbox: patch(optional(sandbox())),
  runtime: patch(
    optional(
      oneOf(
        "Which kind of app this is. Only the shell's validator reads it: the shell itself goes by `wasm` and `sandbox`.",
        'a runtime',
        choicesOf({
          mf: 'As a Module Federation remote.',
          wasm: 'As a WebAssembly module. Needs `wasm`.',
          iframe: 'In a sandboxed frame. Needs `sandbox`.',
        }),
        { default: 'mf' },
      ),
    ),
  ),
  wasm: patch(optional(wasm())),
});

export const runtimeConditions: JsonSchema[] = [
  where('runtime', 'wasm', { required: ['wasm'] }),
  where('runtime', 'iframe', { required: ['sandbox'], properties: { sandbox: { not: { const: false } } } }),
  {
    if: { required: ['wasm'] },
    else: {
      properties: { entrypoint: { type: 'string', minLength: 1 }, remoteEntry: { type: 'string', minLength: 1 } },
    },
  },
];
