import { byteSize } from '../../base/wording';
import { fileAt } from '../../core/files';
import { markOf, type PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { type Badge, type Block, type Item, neutral, note, plainList, type Resolution } from '../../preview/model';
import { assetMissing } from '../../rules/asset-missing';
import { serviceNameSite } from './layout';
import { describeKind } from './program-kind';
import { programsOf } from './programs';
import { architectureMismatch } from './rules/architecture-mismatch';
import { isPackagedIcon } from './rules/desktop-entry';
import { isInHome } from './rules/install-scope';
import { programStart } from './rules/program-start';
import { systemRequirements } from './start/requirements';

const PLACES = {
  user: { links: '~/.local/bin', menus: '~/.local/share/applications', units: '~/.config/systemd/user' },
  system: { links: '/usr/local/bin', menus: '/usr/share/applications', units: '/etc/systemd/system' },
};

const NEEDS_ROOT: Badge = { text: 'needs root', tone: 'caution' };
const NEEDS_NO_ROOT: Badge = { text: 'no root needed', tone: 'good' };

/** The manifest with its defaults applied. */
interface Plan {
  readonly name: string;
  readonly title: Site;
  readonly folder: string;
  readonly executable: string;
  readonly places: (typeof PLACES)['user'];
}

function planOf(root: Site): Plan {
  const folder = root.at('install_path').written?.replace(/\/$/, '') ?? '<install_path>';
  return {
    folder,
    name: root.at('name').written ?? '<name>',
    title: root.at(root.at('display_name').isAbsent ? 'name' : 'display_name'),
    executable: `${folder}/bin/${root.at('entry').written ?? '<entry>'}`,
    places: root.at('install_scope').text === 'system' ? PLACES.system : PLACES.user,
  };
}

function summary(builder: PreviewBuilder, { title }: Plan): Block {
  const { root } = builder;
  const scope = root.at('install_scope');
  const [space, architecture] = [root.at('required_space').number, root.at('architecture').written];
  return {
    kind: 'card',
    title: builder.item(title, { label: title.written || 'Unnamed package' }),
    lines: [
      ...builder.optional(root.at('description'), (label) => ({ label })),
      ...builder.optional(root.at('package_version'), (version) => ({ label: `Version ${version}` })),
      builder.item(scope, {
        label: { system: 'For all users', user: 'For one user' }[scope.text ?? ''] ?? 'The scope is not known',
      }),
    ],
    badges: [
      ...(scope.text ? [scope.text === 'system' ? NEEDS_ROOT : NEEDS_NO_ROOT] : []),
      ...(space === undefined ? [] : [neutral(`needs ${byteSize(space)}`)]),
      ...(architecture === undefined ? [] : [neutral(architecture)]),
    ],
  };
}

/** The installer passes over a script that is not there. */
const isSkipped = ({ root, context }: PreviewBuilder): boolean =>
  (fileAt(root.at('post_install'), context)?.found ?? 'file') !== 'file';

function steps(builder: PreviewBuilder, { name, executable, places }: Plan): Item[] {
  const { root } = builder;
  const [path, entry, service, launch] = [
    root.at('install_path'),
    root.at('entry'),
    root.at('service'),
    root.at('auto_launch'),
  ];
  const unit = `${places.units}/${serviceNameSite(root).written ?? name}.service`;
  const payloadFault = builder.findings.find(({ pointer, rule }) => pointer === '' && rule === assetMissing);
  const lacksEntry = fileAt(entry, builder.context)?.found === 'nothing';
  return [
    builder.item(root.at('signature'), {
      label: 'Verify the GPG signature',
      detail: 'It is in the manifest, or else in <file>.int.sig. A package without one is refused.',
    }),
    builder.item(path, {
      label: 'Delete this folder, with all that is in it',
      code: path.written,
      badge: { text: 'replaced', tone: 'danger' },
    }),
    builder.item(path, { label: 'Copy payload/ to', code: path.written, ...markOf(payloadFault) }),
    ...(isSkipped(builder)
      ? []
      : builder.optional(root.at('post_install'), (code) => ({
          label: 'Run the post-install script',
          code,
          target: builder.file(root.at('post_install')),
        }))),
    ...(root.at('desktop').isAbsent
      ? []
      : [builder.item(root.at('desktop'), { label: 'Add the menu entry', code: `${places.menus}/${name}.desktop` })]),
    ...(service.flag || service.state === 'faulty'
      ? [
          builder.item(service, {
            label: 'Install and enable the systemd unit',
            code: unit,
            detail: 'The wizard also starts it.',
          }),
        ]
      : []),
    ...builder.optional(entry, (file) => ({
      label: lacksEntry ? 'Make no link, since the executable is absent' : 'Link the executable',
      code: `${places.links}/${file}`,
      detail: `to ${executable}`,
      target: builder.file(entry),
    })),
    ...(launch.flag
      ? builder.optional(root.at('launch_command'), (code) => ({
          label: 'Offer to run',
          code,
          detail: 'Only the wizard does. The command line launches nothing.',
        }))
      : []),
  ];
}

const programs = ({ context, findings }: PreviewBuilder): Item[] =>
  programsOf(context).map(({ name, path, kind }) => ({
    label: name,
    literal: true,
    detail: describeKind(kind),
    source: { path },
    ...markOf(
      findings.find(
        ({ rule, related }) => [programStart, architectureMismatch].includes(rule) && related[0]?.path === path,
      ),
    ),
  }));

const homeNote = ({ root }: PreviewBuilder): Block[] =>
  isInHome(root.at('install_path').written ?? '')
    ? [
        note(
          "The path is used as written, unless the user picks another. One in a person's home works for that account only.",
        ),
      ]
    : [];

function iconOf({ context }: PreviewBuilder, icon: string | undefined, folder: string): string | undefined {
  const isPackaged = icon && !icon.startsWith('/') && isPackagedIcon(icon, context);
  return isPackaged ? `${folder}/share/icons/${icon}` : icon;
}

function desktopFile(builder: PreviewBuilder, { name, title, folder, executable, places }: Plan): Block[] {
  const { root } = builder;
  const desktop = root.at('desktop');
  const joined = (list: Site): string => list.items.flatMap((item) => item.written ?? []).join(';');
  const line = (key: string, site: Site, value: string | undefined): Item[] =>
    value ? [builder.item(site, { label: `${key}=${value}` })] : [];
  const lines = [
    { label: '[Desktop Entry]' },
    ...line('Name', title, title.written),

    { label: 'Type=Application' },
    ...line('Comment', root.at('description'), root.at('description').written),
    ...line('Exec', root.at('entry'), executable),
    ...line('Icon', desktop.at('icon'), iconOf(builder, desktop.at('icon').written, folder)),
    ...line('Categories', desktop.at('categories'), joined(desktop.at('categories'))),
    ...line('MimeType', desktop.at('mime_types'), joined(desktop.at('mime_types'))),
    ...line('Keywords', desktop.at('keywords'), joined(desktop.at('keywords'))),
    ...line('NoDisplay', desktop.at('show_in_menu'), desktop.at('show_in_menu').flag === false ? 'true' : undefined),
    { label: 'Terminal=false' },
    { label: 'Version=1.0' },
  ];
  return desktop.isSound ? [{ kind: 'file', name: `${places.menus}/${name}.desktop`, lines }] : [];
}

function declaredOnly(builder: PreviewBuilder): Item[] {
  const script = builder.root.at('pre_uninstall');
  const checks = builder.each(builder.root.at('dependencies'), (dependency) => {
    const least = dependency.at('min_version').written;
    const label = `Check for ${dependency.at('name').written ?? 'a dependency'}${least ? ` ${least} or newer` : ''}`;
    return builder.item(dependency, { label, code: dependency.at('check_command').written });
  });
  return [
    ...(isSkipped(builder)
      ? builder.optional(builder.root.at('post_install'), (code) => ({ label: 'Skipped, since it is not there', code }))
      : []),
    ...checks,
    ...builder.optional(script, (code) => ({ label: 'Run before an uninstall', code, target: builder.file(script) })),
  ];
}

export function buildPreview(builder: PreviewBuilder): Resolution {
  const plan = planOf(builder.root);
  return {
    title: plan.title.text,
    sections: [
      { title: 'Package', blocks: [summary(builder, plan), ...builder.notes(builder.root.at('architecture'))] },
      {
        title: 'Install plan',
        blocks: [{ kind: 'list', style: 'steps', items: steps(builder, plan) }, ...homeNote(builder)],
      },
      { title: 'Programs', blocks: [plainList(programs(builder))] },
      { title: "What the user's system must have", blocks: [plainList(systemRequirements(builder.context))] },
      { title: 'Menu entry', blocks: desktopFile(builder, plan) },
      {
        title: 'Also declared',
        blocks: [
          plainList(declaredOnly(builder)),
          ...builder.notes(builder.root.at('dependencies'), builder.root.at('pre_uninstall')),
        ],
      },
    ],
  };
}
