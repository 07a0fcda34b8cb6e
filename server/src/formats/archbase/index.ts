import type { Format } from '../../core/format';
import { json } from '../../document/json';
import { HINT, tells } from './detect';
import { resolve } from './preview';
import { activationArgument } from './rules/activation-argument';
import { activationEvent } from './rules/activation-event';
import { autoStart } from './rules/auto-start';
import { containerName } from './rules/container-name';
import { dependencyCycle } from './rules/dependency-cycle';
import { dependencyVersion } from './rules/dependency-version';
import { keybinding } from './rules/keybinding';
import { keybindingConflict } from './rules/keybinding-conflict';
import { settingDefault } from './rules/setting-default';
import { unknownCommand } from './rules/unknown-command';
import { unknownComponent } from './rules/unknown-component';
import { whenClause } from './rules/when-clause';
import { windowSize } from './rules/window-size';
import { schema, SCHEMA_URL } from './schema';
import { starter } from './starter';

export const archbase: Format = {
  id: 'archbase',
  title: 'Archbase',
  host: 'the shell',
  about: {
    summary: 'An app for Archbase Workspace, a browser desktop that loads apps through Module Federation',
    sources:
      "RFC-002 (App Manifest Structure), and the shell's validator and registries, in edsonmartins/archbase-workspace at commit ffe2645.",
    differences: [
      '`source`, `isolation`, `sandbox`, `runtime`, `wasm` and the `collaboration` permission exist only in the shell. Waybill accepts them.',
      'The shell only logs an absent dependency and ignores version ranges.',
      "The shell's `when` evaluator is not wired to its menus.",
      'The shell never fires `onFileType:`, `onShortcut:` or `onSchedule:`.',
    ],
    detection:
      "By a `$schema` of Archbase's, a top-level `remoteEntry`, `window.defaultWidth` or `defaultHeight`, the `onDesktopReady` event, or `wasm.wasmUrl`. A window's minimum or maximum counts only beside `entrypoint`, since other toolkits have them too.",
  },
  fileName: 'manifest.json',
  sharesFileName: true,
  syntax: json,
  refusesBom: false,
  hint: HINT,
  tells,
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
  ],
  starters: [starter],
  resolve,
};
