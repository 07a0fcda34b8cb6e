import { isEmoji, type Stage } from '../../core/stage';
import { permissionItems, showPermission } from '../../fields/permission';
import { type Block, type Frame, type Item, neutral, plainList, type Resolution, type Size } from '../../preview/model';
import { eventInWords } from './events';
import { contributionSections } from './preview-contributions';
import { dependencyBlocks } from './preview-dependencies';
import { DEFAULT_WINDOW, PERMISSIONS, SMALLEST_WINDOW } from './shell';
import { usersOf } from './source/permissions';

const CONTROLS = [
  ['minimizable', 'minimise'],
  ['maximizable', 'maximise'],
  ['closable', 'close'],
] as const;
const LIFECYCLE = {
  singleton: 'one window only',

  autoStart: 'starts by itself',
};

function launcherCard(stage: Stage, title: string): Block {
  const { root } = stage;
  const icon = root.at('icon').text;
  const traits = Object.entries(LIFECYCLE).flatMap(([key, text]) => (root.at('lifecycle', key).flag ? text : []));
  return {
    kind: 'card',
    icon: icon && isEmoji(icon) ? icon : undefined,
    title: stage.item(root.at(root.at('displayName').written ? 'displayName' : 'name'), { label: title }),
    lines: [
      ...stage.optional(root.at('description'), (label) => ({ label })),
      ...stage.optional(root.at('id'), (label) => ({ label, literal: true })),
      ...stage.optional(root.at('version'), (version) => ({ label: `Version ${version}` })),
      ...(icon && !isEmoji(icon)
        ? [stage.item(root.at('icon'), { label: `The shell prints the icon as text: ${icon}` })]
        : []),
    ],
    badges: traits.map(neutral),
  };
}

function windowBlocks(stage: Stage, title: string): Block[] {
  const window = stage.root.at('window');
  const sizeOf = (prefix: string): Partial<Size> => ({
    width: window.at(`${prefix}Width`).number,
    height: window.at(`${prefix}Height`).number,
  });
  const { width = DEFAULT_WINDOW.Width, height = DEFAULT_WINDOW.Height } = sizeOf('default');
  const least = sizeOf('min');
  const controls = CONTROLS.filter(([key]) => window.at(key).flag !== false).map(([, control]) => control);
  const frame: Frame = {
    kind: 'frame',
    title,
    size: { width, height },
    min: { width: least.width ?? SMALLEST_WINDOW.Width, height: least.height ?? SMALLEST_WINDOW.Height },
    max: sizeOf('max'),
    controls,
  };

  const behaviour = [
    window.at('resizable').flag === false ? 'Fixed size' : 'Resizable',
    ...(window.at('alwaysOnTop').flag ? ['always on top'] : []),
  ];
  return [frame, plainList([stage.item(window, { label: behaviour.join(', ') })])];
}

/** In the shell's order, which takes no account of `runtime`. */
function loading(stage: Stage): Item[] {
  const { root } = stage;
  const [wasm, sandbox, remote, entrypoint] = [
    root.at('wasm'),
    root.at('sandbox'),
    root.at('remoteEntry'),
    root.at('entrypoint'),
  ];
  if (!wasm.isAbsent) return [stage.item(wasm, { label: 'The WebAssembly module', code: wasm.at('wasmUrl').written })];
  if (!sandbox.isAbsent && sandbox.flag !== false) {
    return [stage.item(sandbox, { label: 'A sandboxed frame', code: sandbox.at('url').written })];
  }
  const isRelative = remote.text !== undefined && !URL.canParse(remote.text);
  return [
    stage.item(remote, {
      label: "The container's ./App, from",
      code: remote.written,
      detail: isRelative ? "relative to the shell's address, not the app's" : undefined,
    }),
    ...stage.optional(entrypoint, (code) => ({ label: 'Its source', code, target: stage.file(entrypoint) })),
  ];
}

function activation(stage: Stage): Item[] {
  return stage.each(stage.root.at('activationEvents'), (site) => {
    const event = site.written ?? '';
    return stage.item(site, { label: eventInWords(event) ?? event });
  });
}

export function resolve(stage: Stage): Resolution {
  const { root } = stage;
  const title = root.at('displayName').written || root.at('name').written || 'Unnamed app';
  const permissions = permissionItems(stage, root.at('permissions'), (site) => {
    const known = PERMISSIONS.find(({ value }) => value === site.text);
    return stage.item(site, showPermission(site.written, known, usersOf(site.text ?? '', stage.context)));
  });
  return {
    title,
    sections: [
      { title: 'In the launcher', blocks: [launcherCard(stage, title), ...stage.notes(root.at('lifecycle'))] },
      { title: 'Window', blocks: windowBlocks(stage, title) },
      { title: 'What the shell loads', blocks: [plainList(loading(stage)), ...stage.notes(root.at('sandbox'))] },
      ...contributionSections(stage),
      {
        title: 'Activation',
        blocks: [
          plainList(activation(stage), { empty: 'Only when the user opens it.' }),
          ...stage.notes(root.at('activationEvents')),
        ],
      },
      {
        title: 'Permissions',
        blocks: [plainList(permissions, { empty: 'It asks for none.' }), ...stage.notes(root.at('permissions'))],
      },
      { title: 'Dependencies', blocks: [...dependencyBlocks(stage), ...stage.notes(root.at('dependencies'))] },
    ],
  };
}
