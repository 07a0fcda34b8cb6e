import type { Format } from '../../core/format';
import { toml } from '../../document/toml';
import { nodeAt } from '../../document/tree';
import { adoption } from './adoption';
import { archive } from './archive';
import { hasCapabilities } from './needs';
import { buildPreview } from './preview';
import { hasNoPrivateKey } from './private-key';
import { component } from './rules/component';
import { fetchDomain } from './rules/fetch-domain';
import { laterHost } from './rules/later-host';
import { moduleName } from './rules/module-name';
import { pageModule } from './rules/page-module';
import { pageReference } from './rules/page-reference';
import { signatureStale } from './rules/signature-stale';
import { schema } from './schema';
import { unreadSignedFiles } from './signature';
import { starter } from './starter';

export const weft: Format = {
  id: 'weft',
  title: 'WEFT',
  host: 'the host',
  enforcer: 'host',
  about: {
    summary: 'An application for WEFT OS: a WebAssembly module with a web interface',
    sources:
      'The WEFT Application Package Format, and `weft-pack check`, in marcoallegretti/WEFT_OS at commit b99cc73. The manual calls that "today\'s WEFT". "The development version of WEFT" is later code in that repository, which was read and not run.',
    differences: [
      '`package.capabilities` exists only in the host. Waybill accepts and checks it.',
      'The host reads TOML 1.0, so what TOML 1.1 adds is a `syntax` error.',
      'The host counts the length of `package.name` in bytes of UTF-8.',
      "The host's check accepts any name for the module, but its runtime always launches `app.wasm`. The development version of WEFT launches the one that is named.",
      'That check also accepts any `version`, any `description`, and any text after `net:fetch:`. Only the specification limits the first two.',
      'Of the capabilities, the host enforces only that `fs:…` mounts a folder, and it mounts `fs:read:…` writable too. The development version of WEFT mounts that read-only, and grants fetch, the clipboard and notifications only as declared.',
      'The development version of WEFT adds `ui.close`, and installs an archive only where a trusted key has signed it, or with `--dev`.',
      "The host closes the app's window when the module exits. In a store, it lists by `package.id` and launches by the folder's name.",
    ],
    detection: 'By its file name. An untitled document needs `package`, and `runtime.module` or `ui.entry`.',
  },
  fileName: 'wapp.toml',
  sharesFileName: false,
  syntax: toml,
  refusesBom: false,
  hint: /runtime|\bui\b/,
  countIdentifyingKeys: (root) =>
    nodeAt(root, 'package')
      ? [nodeAt(root, 'runtime', 'module'), nodeAt(root, 'ui', 'entry')].filter(Boolean).length
      : 0,
  schema,
  rules: [moduleName, component, fetchDomain, pageReference, pageModule, laterHost, signatureStale],
  checks: [hasCapabilities, hasNoPrivateKey],
  neededFiles: unreadSignedFiles,
  shipping: archive,
  starters: [starter],
  adoption,
  buildPreview,
};
