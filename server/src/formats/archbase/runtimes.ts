// The fields that say how the shell loads and isolates an app. The specification has none of them.
import { put } from '../../core/edits';
import type { Constraint, JsonSchema, Schema, Shape } from '../../core/meaning';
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
import { invalidValue, memberOf, notEmpty, positive } from '../../rules/invalid-value';

const SANDBOX_TOKENS = choicesOf({
  'allow-downloads': 'The app may start downloads.',
  'allow-forms': 'The app may submit forms.',
  'allow-modals': 'The app may open alert, confirm and print dialogs.',
  'allow-orientation-lock': "The app may lock the screen's orientation.",
  'allow-pointer-lock': 'The app may capture the pointer.',
  'allow-popups': 'The app may open new windows.',
  'allow-popups-to-escape-sandbox': 'Windows that the app opens are not sandboxed.',
  'allow-presentation': 'The app may start a presentation on another screen.',
  'allow-scripts': 'The app may run scripts.',
  'allow-top-navigation': 'The app may navigate the whole desktop away.',
  'allow-top-navigation-by-user-activation': 'The app may navigate the desktop away after a click.',
  'allow-top-navigation-to-custom-protocols': 'The app may open links that other programs handle.',
});

const notSameOrigin: Constraint = {
  rule: invalidValue,
  accepts: (token) => token !== 'allow-same-origin',
  explain: () => ({
    message: 'The shell refuses "allow-same-origin" on purpose, since it lets an app leave its sandbox. Remove it.',
  }),
};

const runsAs = (manifest: Site, runtime: string): boolean => manifest.at('runtime').text === runtime;

const enabledForIframe: Constraint = {
  rule: invalidValue,
  holds: (site) => site.flag !== false || !runsAs(site.root, 'iframe'),
  explain: (_text, site) => ({
    message: 'The "iframe" runtime runs the app in a sandbox, so the shell refuses false here. Use true, or an object.',
    fixes: () => [{ title: 'Change to true', edits: put(site, true) }],
  }),
};

const sandbox = (): Schema =>
  either(
    'Runs the app in a sandboxed frame: `true`, or an object that says how.',
    [
      flag(''),
      object('', {
        url: optional(url('The page that the frame loads.')),
        origin: optional(url('The origin that messages from the frame must come from.')),
        allow: optional(
          list(
            'What the frame may do.',
            text(
              'A token of the HTML `sandbox` attribute.',
              [notSameOrigin, memberOf(SANDBOX_TOKENS, 'a sandbox token')],
              { choices: SANDBOX_TOKENS },
            ),
          ),
        ),
      }),
    ],
    {
      constraints: [enabledForIframe],
      needed: (manifest) => (runsAs(manifest, 'iframe') ? 'the "iframe" runtime needs it' : undefined),
    },
  );

const wasm = (): Schema =>
  object(
    'The WebAssembly module of an app with the `wasm` runtime.',
    {
      wasmUrl: text('The URL or path of the `.wasm` file.', [notEmpty], { sample: './app.wasm' }),
      moduleType: oneOf(
        'The toolchain that built the module.',
        'a module type',
        choicesOf({
          standalone: 'A bare module with no JavaScript glue.',
          emscripten: 'Built with Emscripten.',
          'wasm-pack': 'Built from Rust with wasm-pack.',
        }),
      ),
      renderMode: oneOf(
        'What the module draws on.',
        'a render mode',
        choicesOf({
          'canvas-2d': 'A canvas with a 2D context.',
          'canvas-webgl': 'A canvas with a WebGL context.',
          dom: 'Ordinary elements.',
          hybrid: 'A canvas with elements over it.',
        }),
      ),
      jsGlueUrl: optional(
        text('The URL or path of the JavaScript that loads the module.', [notEmpty], { sample: './app.js' }),
      ),
      memory: optional(
        object("The module's linear memory, in pages of 64 KiB.", {
          initialPages: optional(number('The pages that it starts with.', [positive('whole number')], { sample: 256 })),
          maxPages: optional(number('The pages that it may grow to.', [positive('whole number')], { sample: 4096 })),
          shared: optional(flag('Whether threads share the memory.')),
        }),
      ),
      env: optional(record('Environment variables for the module.', anyText(), anyText())),
      initFunction: optional(text('The export to call once the module has loaded.')),
      assets: optional(list('Further files that the module loads.', anyText())),
      streamingCompilation: optional(flag('Whether to compile the module while it downloads.')),
    },
    { needed: (manifest) => (runsAs(manifest, 'wasm') ? 'the "wasm" runtime needs it' : undefined) },
  );

export const runtimeFields = (): Shape => ({
  source: optional(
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
  isolation: optional(
    object("Keeps the app's styles apart from the desktop's.", {
      css: optional(
        either('`true` or `"shadow"` isolates the styles.', [
          flag(''),
          oneOf('', 'a kind of isolation', choicesOf({ shadow: 'Renders the app in a shadow root.' })),
        ]),
      ),
    }),
  ),
  sandbox: optional(sandbox()),
  runtime: optional(
    oneOf(
      'How the shell loads the app.',
      'a runtime',
      choicesOf({
        mf: 'As a Module Federation remote.',
        wasm: 'As a WebAssembly module. Needs `wasm`.',
        iframe: 'In a sandboxed frame. Needs `sandbox`.',
      }),
      { default: 'mf' },
    ),
  ),
  wasm: optional(wasm()),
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
