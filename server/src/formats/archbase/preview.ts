import { isEmoji, type PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { permissionItems, showPermission } from '../../fields/permission';
import {
  type Block,
  type Item,
  neutral,
  plainList,
  type Resolution,
  type Size,
  type WindowFrame,
} from '../../preview/model';
import { usersOf } from './code/permissions';
import { eventInWords } from './events';
import { contributionSections } from './preview-contributions';
import { dependencyBlocks } from './preview-dependencies';
import { DEFAULT_WINDOW, PERMISSIONS, SMALLEST_WINDOW } from './shell';

const CONTROLS = [
  ['minimizable', 'minimise'],
  ['maximizable', 'maximise'],
  ['closable', 'close'],
] as const;
const LIFECYCLE = {
  singleton: 'one window only',
  autoStart: 'starts by itself',
};

function launcherCard(builder: PreviewBuilder, title: string): Block {
  const { root } = builder;
  const icon = root.at('icon').text;
  const client = Object.entries(LIFECYCLE).flatMap(([key, text]) => (root.at('lifecycle', key).flag ? text : []));
  return {
    kind: 'card',
    icon: icon && isEmoji(icon) ? icon : undefined,
    title: builder.item(root.at(root.at('displayName').written ? 'displayName' : 'name'), { label: title }),
    lines: [
      ...builder.optional(root.at('description'), (label) => ({ label })),
      ...builder.optional(root.at('id'), (label) => ({ label, literal: true })),
      ...builder.optional(root.at('version'), (version) => ({ label: `Version ${version}` })),
      ...(icon && !isEmoji(icon)
        ? [builder.item(root.at('icon'), { label: `The shell prints the icon as text: ${icon}` })]
        : []),
    ],
    badges: client.map(neutral),
  };
}

function windowBlocks(builder: PreviewBuilder, title: string): Block[] {
  const window = builder.root.at('window');
  const sizeOf = (prefix: string): Partial<Size> => ({
    width: window.at(`${prefix}Width`).number,
    height: window.at(`${prefix}Height`).number,
  });
  const { width = DEFAULT_WINDOW.Width, height = DEFAULT_WINDOW.Height } = sizeOf('default');
  const least = sizeOf('min');
  // A window that starts by itself ignores `closable` and `resizable`.
  const startsItself = builder.root.at('lifecycle', 'autoStart').flag === true;
  const controls = CONTROLS.filter(
    ([key]) => window.at(key).flag !== false || (key === 'closable' && startsItself),
  ).map(([, control]) => control);
  const frame: WindowFrame = {
    kind: 'frame',
    title,
    size: { width, height },
    min: { width: least.width ?? SMALLEST_WINDOW.Width, height: least.height ?? SMALLEST_WINDOW.Height },
    max: sizeOf('max'),
    controls,
  };

  const behaviour = [
    window.at('resizable').flag === false && !startsItself ? 'Fixed size' : 'Resizable',
    ...(window.at('alwaysOnTop').flag ? ['always on top'] : []),
  ];
  return [frame, plainList([builder.item(window, { label: behaviour.join(', ') })])];
}

const startOfAddress = ({ text }: Site): string | undefined =>
  text !== undefined && !URL.canParse(text) ? "relative to the shell's address, not the app's" : undefined;

/** In the shell's order, which takes no account of `runtime`. */
function loading(builder: PreviewBuilder): Item[] {
  const { root } = builder;
  const [wasm, sandbox, remote, entrypoint] = [
    root.at('wasm'),
    root.at('sandbox'),
    root.at('remoteEntry'),
    root.at('entrypoint'),
  ];
  if (!wasm.isAbsent) {
    return [
      builder.item(wasm, {
        label: 'The WebAssembly module',
        code: wasm.at('wasmUrl').written,
        detail: startOfAddress(wasm.at('wasmUrl')),
      }),
    ];
  }
  if (!sandbox.isAbsent && sandbox.flag !== false) {
    return [builder.item(sandbox, { label: 'A sandboxed frame', code: sandbox.at('url').written })];
  }

  return [
    builder.item(remote, {
      label: "The container's ./App, from",
      code: remote.written,
      detail: startOfAddress(remote),
    }),
    ...builder.optional(entrypoint, (code) => ({ label: 'Its source', code, target: builder.file(entrypoint) })),
  ];
}

function activation(builder: PreviewBuilder): Item[] {
  return builder.each(builder.root.at('activationEvents'), (site) => {
    const event = site.written ?? '';
    return builder.item(site, { label: eventInWords(event) ?? event });
  });
}

export function buildPreview(builder: PreviewBuilder): Resolution {
  const { root } = builder;
  const title = root.at('displayName').written || root.at('name').written || 'Unnamed app';
  const permissions = permissionItems(builder, root.at('permissions'), (site) => {
    const known = PERMISSIONS.find(({ value }) => value === site.text);
    return builder.item(site, showPermission(site.written, known, usersOf(site.text ?? '', builder.context)));
  });
  return {
    title,
    sections: [
      { title: 'In the launcher', blocks: [launcherCard(builder, title), ...builder.notes(root.at('lifecycle'))] },
      { title: 'Window', blocks: windowBlocks(builder, title) },
      { title: 'What the shell loads', blocks: [plainList(loading(builder)), ...builder.notes(root.at('sandbox'))] },
      ...contributionSections(builder),
      {
        title: 'Activation',
        blocks: [
          plainList(activation(builder), { empty: 'Only when the user opens it.' }),
          ...builder.notes(root.at('activationEvents')),
        ],
      },
      {
        title: 'Permissions',
        blocks: [plainList(permissions, { empty: 'It asks for none.' }), ...builder.notes(root.at('permissions'))],
      },
      { title: 'Dependencies', blocks: [...dependencyBlocks(builder), ...builder.notes(root.at('dependencies'))] },
    ],
  };
}
