import type { Format } from '../../core/format';
import { json } from '../../document/json';
import { adoption } from './adoption';
import { unreadScripts } from './code/code';
import { hasImportedScripts } from './code/imports';
import { hasPermissions } from './code/permissions';
import { codeSupport } from './code/support';
import { countIdentifyingKeys, HINT } from './detect';
import { buildPreview } from './preview';
import { bareImport } from './rules/bare-import';
import { exportMissing } from './rules/export-missing';
import { handlerMissing } from './rules/handler-missing';
import { hostApp } from './rules/host-app';
import { iconSize } from './rules/icon-size';
import { notShipped } from './rules/not-shipped';
import { npub } from './rules/npub';
import { packageSize } from './rules/package-size';
import { platformEntry } from './rules/platform-entry';
import { platformSize } from './rules/platform-size';
import { scriptSyntax } from './rules/script-syntax';
import { SECRET } from './rules/secret-key';
import { schema } from './schema';
import { app, extension } from './starter';

export const geogram: Format = {
  id: 'geogram',
  title: 'Geogram',
  host: 'the installer',
  enforcer: 'host',
  about: {
    summary: 'A JavaScript app or extension for Geogram',
    sources:
      'Manifest Schema 1.0 and its companion documents (security model, extension mechanism, runtime API, platforms), in memo-567/geogram at commit f04117b.',
    differences: [
      'No installer implements the format at that commit, so the documents are the whole authority, and "the installer" is the one that they describe.',
      'Later Geogram releases run WebAssembly "wapps", whose `manifest.json` (`entry_ui`, `tick_interval_ms`, `requires.hal`) is another format. Waybill is silent on those.',
      'The documents do not fix the bytes that a signature covers, so it cannot be verified. A preview says only that there is one.',
      '`signature`, `platform_overrides` and the fields of each hook type are only in the companion documents. Waybill accepts them.',
      "What only a companion demands of a manifest that the schema accepts is a warning: a widget's `slot`, and `cli` and a size for `esp32`.",
      'The documents give no shape for translated hook labels. Waybill reads `extends[].hooks[].label`, matched by `id`, else by position.',
    ],
    detection:
      'By a `$schema` with the word `geogram` in it; by two of `folder_name`, `entry_points` with `gui`, `api` or `cli`, `min_geogram_version`, `extends[].hooks` and `author.npub`; or by one of them and a `kind` of `app` or `extension`.',
  },
  fileName: 'manifest.json',
  sharesFileName: true,
  syntax: json,
  refusesBom: false,
  hint: HINT,
  countIdentifyingKeys,
  schemaUrl: /\bgeogram\b/,
  schema,
  rules: [
    exportMissing,
    handlerMissing,
    scriptSyntax,
    hostApp,
    notShipped,
    bareImport,
    platformEntry,
    packageSize,
    platformSize,
    npub,
    iconSize,
  ],
  checks: [hasImportedScripts, hasPermissions],
  code: codeSupport,
  neededFiles: unreadScripts,
  secrets: SECRET,
  shipping: 'A Geogram package ships from its git repository: commit it, and push a git tag for its version.',
  starters: [app, extension],
  adoption,
  buildPreview,
};
