import type { Context } from '../../core/context';
import { readableFileAt } from '../../core/files';
import type { Format, NeededFile } from '../../core/format';
import type { Fault, Rule } from '../../core/rule';
import { json } from '../../document/json';
import { type Node, nodeAt } from '../../document/tree';
import { hasParentSegment } from '../../rules/path-escape';
import { adoption } from './adoption';
import { archive } from './archive';
import { hasInstalledFiles } from './installed-files';
import { hasPayload, hasServiceUnit } from './layout';
import { hasWholeCharacters, loneSurrogateIn } from './lone-surrogate';
import { buildPreview } from './preview';
import { architectureMismatch } from './rules/architecture-mismatch';
import { desktopEntry } from './rules/desktop-entry';
import { fixedPath } from './rules/fixed-path';
import { installPathShared } from './rules/install-path-shared';
import { installScope } from './rules/install-scope';
import { programStart } from './rules/program-start';
import { scriptStart } from './rules/script-start';
import { unexpandedVariable } from './rules/unexpanded-variable';
import { unitCommand } from './rules/unit-command';
import { unitPlaceholder } from './rules/unit-placeholder';
import { unitTarget } from './rules/unit-target';
import { schema } from './schema';
import { service, starter } from './starter';
import { unitFileOf } from './unit';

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

function hostCode({ id }: Rule, { site }: Fault): string | undefined {
  if (id === 'invalid-value' && loneSurrogateIn(site)) return 'ManifestParseError';
  return id === 'path-escape' && hasParentSegment(site.written ?? '') ? 'PathTraversalAttempt' : HOST_CODES[id];
}

function countIdentifyingKeys(root: Node): number {
  const found = ['install_scope', 'package_version', 'install_path'].filter((key) => nodeAt(root, key)).length;
  return found > 1 ? found : 0;
}

function neededFiles(context: Context): NeededFile[] {
  const [script, service] = [context.manifest.root.at('post_install'), context.manifest.root.at('service')];
  return [
    { site: script, path: readableFileAt(script, context) },
    { site: service, path: unitFileOf(context) },
  ];
}

export const int: Format = {
  id: 'int',
  title: 'INT',
  host: 'the installer',
  enforcer: 'host',
  about: {
    summary: 'A Linux package for the INT installer',
    sources: 'Manifest Specification 1.0 and the installer, in ekosuprianto96/int-installer at commit 47ca4f8.',
    differences: [
      'The installer assumes `version` where it is absent. The specification requires it, and so does Waybill.',
      '`auto_launch`, `launch_command`, `signature` and `file_hashes` exist only in the installer. Waybill accepts them.',
      'The installer first verifies a GPG signature, in the manifest or else in `<file>.int.sig`, and refuses a package without one.',
      'It compares `package_version`, `architecture` and `dependencies` with nothing.',
      "Errors carry the specification's name for the fault as `hostCode`.",
    ],
    detection: 'By any two of `install_scope`, `package_version` and `install_path`.',
  },
  fileName: 'manifest.json',
  sharesFileName: true,
  // .NET projects have an appsettings.int.json.
  templateSuffix: 'int-manifest',
  syntax: json,
  refusesBom: true,
  hint: /install_scope|install_path/,
  countIdentifyingKeys,
  schema,
  rules: [
    installPathShared,
    installScope,
    unexpandedVariable,
    scriptStart,
    unitPlaceholder,
    unitCommand,
    unitTarget,
    programStart,
    fixedPath,
    architectureMismatch,
    desktopEntry,
  ],
  // A glob has no negation, so the second leaves out the endings of ".json" and ".toml" letter by letter.
  readsFiles: ['**/*.{sh,bash,py,service}', '**/scripts/{*[^nl],*[^o]n,*[^m]l}'],
  checks: [hasWholeCharacters, hasServiceUnit, hasPayload, hasInstalledFiles],
  neededFiles,
  hostCode,
  shipping: archive,
  publicFiles: /^payload\/bin\/[^/]+$/,
  starters: [starter, service],
  adoption,
  buildPreview,
};
