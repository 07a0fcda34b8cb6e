// The files that the installer expects at fixed places in a package.
import type { Context } from '../../core/context';
import { changeTo } from '../../core/edits';
import type { Check } from '../../core/rule';
import type { Site } from '../../core/site';
import { textOf } from '../../document/tree';
import { createFix, describeAbsence } from '../../rules/absent-file';
import { assetMissing } from '../../rules/asset-missing';
import { fileMissing } from '../../rules/file-missing';

export const SHELL_SCRIPT = '#!/bin/sh\nset -eu\n';

export const USUAL_SCRIPT = 'scripts/install.sh';

export const whyScriptIsAdvised = (root: Site, { files }: Context): string | undefined =>
  // A misplaced or misnamed key may be meant for it, which is a finding already.
  files?.find(USUAL_SCRIPT).found === 'file' &&
  !root.unknownKeys?.some(({ member }) => textOf(member.value) === USUAL_SCRIPT)
    ? `"${USUAL_SCRIPT}" never runs without it`
    : undefined;

export const serviceNameSite = (root: Site): Site =>
  root.at(root.at('service_name').isAbsent ? 'name' : 'service_name');

export function unitPathOf(root: Site): string | undefined {
  const name = root.at('service').flag ? serviceNameSite(root).text : undefined;
  return name === undefined ? undefined : `services/${name}.service`;
}

const quotedFor = (root: Site, program: string): string =>
  /\s/.test(program + (root.at('install_path').written ?? '')) ? `"${program}"` : program;

export const unitText = (name: string, command: string, target: string): string =>
  [
    '[Unit]',
    `Description=${name}`,
    '',
    '[Service]',
    `ExecStart=${command}`,
    '',
    '[Install]',
    `WantedBy=${target}.target\n`,
  ].join('\n');

const unitFor = (root: Site, name: string): string =>
  unitText(
    name,
    quotedFor(root, `{{INSTALL_PATH}}/bin/${root.at('entry').text ?? name}`),
    root.at('install_scope').text === 'user' ? 'default' : 'multi-user',
  );

export const hasServiceUnit: Check = function* (context) {
  const { manifest, files } = context;
  const { root } = manifest;
  const [name = '', path] = [serviceNameSite(root).text, unitPathOf(root)];
  if (!files || path === undefined) return;
  const lookup = files.find(path);
  if (lookup.found === 'file' || lookup.found === 'unknown') return;
  yield {
    rule: fileMissing,
    site: root.at('service'),
    message: `${describeAbsence(path, lookup)}, so the installer cannot set up the service.`,
    fixes: () => [
      ...files
        .suggestions()
        .flatMap((file) => /^services\/([^/]+)\.service$/.exec(file)?.[1] ?? [])
        .map((unit) => ({ ...changeTo(root.at('service_name'), unit), title: `Use services/${unit}.service` })),
      ...createFix(lookup, unitFor(root, name), context),
    ],
  };
};

export const hasPayload: Check = function* (context) {
  const { manifest, files } = context;
  const lookup = manifest.root.isSound && files?.find('payload');
  if (!files || !lookup || lookup.found === 'folder' || lookup.found === 'unknown') return;
  const entry = manifest.root.at('entry').text ?? manifest.root.at('name').text;
  yield {
    rule: assetMissing,
    site: manifest.root,
    message:
      'The package has no "payload" folder, and cannot be installed without one. Add it, unless your build makes it.',
    fixes: () =>
      entry && lookup.found === 'nothing' ? createFix(files.find(`payload/bin/${entry}`), SHELL_SCRIPT, context) : [],
  };
};
