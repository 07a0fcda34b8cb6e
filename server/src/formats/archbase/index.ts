import type { Format } from '../../core/format';
import { json } from '../../document/json';
import { adoption } from './adoption';
import { configFiles } from './bundler/options';
import { unreadScripts } from './code/code';
import { MANIFEST_NAME } from './code/language';
import { hasPermissions } from './code/permissions';
import { codeSupport } from './code/support';
import { hasFederatedSource } from './code/unfederated';
import { countIdentifyingKeys, HINT } from './detect';
import { hasOwnContainer } from './own-container';
import { buildPreview } from './preview';
import { activationArgument } from './rules/activation-argument';
import { activationEvent } from './rules/activation-event';
import { autoStart } from './rules/auto-start';
import { commandUnhandled } from './rules/command-unhandled';
import { containerName } from './rules/container-name';
import { dependencyCycle } from './rules/dependency-cycle';
import { dependencyVersion } from './rules/dependency-version';
import { federation } from './rules/federation';
import { keybinding } from './rules/keybinding';
import { keybindingConflict } from './rules/keybinding-conflict';
import { permissionUnrequested } from './rules/permission-unrequested';
import { remoteEntry } from './rules/remote-entry';
import { sandboxUrl } from './rules/sandbox-url';
import { settingDefault } from './rules/setting-default';
import { staleCopy } from './rules/stale-copy';
import { unknownCommand } from './rules/unknown-command';
import { unknownComponent } from './rules/unknown-component';
import { unknownSetting } from './rules/unknown-setting';
import { wasmMemory } from './rules/wasm-memory';
import { whenClause } from './rules/when-clause';
import { windowSize } from './rules/window-size';
import { schema, SCHEMA_URL } from './schema';
import { BUNDLED_PORTS, ENFORCED_PERMISSIONS } from './shell';
import { starter } from './starter';

export const archbase: Format = {
  id: 'archbase',
  title: 'Archbase',
  host: "the shell's validator",
  enforcer: 'host',
  about: {
    summary: 'An app for Archbase Workspace, a browser desktop that loads apps through Module Federation',
    sources:
      "RFC-002 (App Manifest Structure), and the shell's validator and registries, in edsonmartins/archbase-workspace at commit ffe2645.",
    differences: [
      '`source`, `isolation`, `sandbox`, `runtime`, `wasm` and the `collaboration` permission exist only in the shell. Waybill accepts them.',
      "The shell takes manifests from `packages/core/src/knownManifests.ts`, so an author imports the manifest there. Nothing calls its loader for a `manifest.json` yet, and an app in the marketplace's `registry.json` never runs.",
      `It loads its bundled apps from ports ${BUNDLED_PORTS.first} to ${BUNDLED_PORTS.last}, and stays blank until they run. Its content security policy lets in its own origin and \`localhost\` only.`,
      "It loads an app by `wasm` where that is present, else by a `sandbox` that is not `false`, else the container's `./App` by federation.",
      `It enforces only ${ENFORCED_PERMISSIONS}, and does so silently.`,
    ],
    detection:
      "By a `$schema` of Archbase's, the `onDesktopReady` event, or `wasm.wasmUrl`. Else by `remoteEntry` or a window size (`window.defaultWidth` and its siblings), together with the other of the two or with `entrypoint`, `contributes` or `activationEvents`. Also by `entrypoint` together with a command that has an `id`. A manifest that lacks one required key is recognised if that key is only misspelt, or if the rest is valid and declares something of Archbase's own, such as permissions. A minimum or maximum beside a plain `width` or `height` is another toolkit's.",
  },
  fileName: MANIFEST_NAME,
  sharesFileName: true,
  syntax: json,
  refusesBom: false,
  hint: HINT,
  countIdentifyingKeys,
  characteristicFields: [
    'permissions',
    'contributes',
    'activationEvents',
    'lifecycle',
    'window',
    'isolation',
    'sandbox',
  ],
  schemaUrl: SCHEMA_URL,
  schema,
  rules: [
    activationEvent,
    activationArgument,
    unknownCommand,
    unknownComponent,
    keybinding,
    keybindingConflict,
    whenClause,
    windowSize,
    settingDefault,
    autoStart,
    dependencyVersion,
    dependencyCycle,
    containerName,
    sandboxUrl,
    wasmMemory,
    remoteEntry,
    federation,
    commandUnhandled,
    unknownSetting,
    permissionUnrequested,
    staleCopy,
  ],
  checks: [hasFederatedSource, hasOwnContainer, hasPermissions],
  code: codeSupport,
  neededFiles: (context) => [
    ...unreadScripts(context),
    ...configFiles(context).map((path) => ({ site: context.manifest.root.at('remoteEntry'), path })),
  ],
  shipping: `An Archbase app ships as its bundler's output: build it, and serve that at "remoteEntry".`,
  starters: [starter],
  adoption,
  buildPreview,
};
