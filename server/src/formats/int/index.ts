import type { Format } from '../../core/format';
import type { Fault, Rule } from '../../core/rule';
import { json } from '../../document/json';
import { nodeAt } from '../../document/tree';
import { hasParentSegment } from '../../rules/path-escape';
import { hasPayload, hasServiceUnit } from './layout';
import { resolve } from './preview';
import { installPathShared } from './rules/install-path-shared';
import { installScope } from './rules/install-scope';
import { schema } from './schema';
import { starter } from './starter';

const HOST_CODES: Partial<Record<string, string>> = {
  syntax: 'ManifestParseError',
  encoding: 'ManifestParseError',
  'duplicate-key': 'ManifestParseError',
  'wrong-type': 'ManifestParseError',
  'missing-field': 'MissingField',
  'unsupported-version': 'UnsupportedVersion',
  'invalid-value': 'ValidationError',
  'invalid-format': 'ValidationError',
  'path-escape': 'ValidationError',
  'file-missing': 'ValidationError',
};

const hostCode = ({ id }: Rule, { site }: Fault): string | undefined =>
  id === 'path-escape' && hasParentSegment(site.written ?? '') ? 'PathTraversalAttempt' : HOST_CODES[id];

export const int: Format = {
  id: 'int',
  title: 'INT',
  host: 'the installer',
  about: {
    summary: 'A Linux package for the INT installer',
    sources: 'Manifest Specification 1.0 and the installer, in ekosuprianto96/int-installer at commit 47ca4f8.',
    differences: [
      'The installer assumes `version` where it is absent. The specification requires it, and so does Waybill.',
      '`auto_launch`, `launch_command`, `signature` and `file_hashes` exist only in the installer. Waybill accepts them.',
      'The installer does not yet run the dependency checks or `pre_uninstall`.',
      "Errors carry the specification's name for the fault as `hostCode`.",
    ],
    detection: 'By `install_scope`, or by `package_version` together with `install_path`.',
  },
  fileName: 'manifest.json',
  sharesFileName: true,
  syntax: json,
  refusesBom: true,
  hint: /install_scope|install_path/,
  tells: (root) =>
    [nodeAt(root, 'install_scope'), nodeAt(root, 'package_version') && nodeAt(root, 'install_path')].filter(Boolean)
      .length,
  schema,
  rules: [installPathShared, installScope],
  checks: [hasServiceUnit, hasPayload],
  hostCode,
  starters: [starter],
  resolve,
};
