import type { Stage } from '../../core/stage';
import { showPermission } from '../../fields/permission';
import { type Block, type Frame, type Item, neutral, plainList, type Resolution, type Size } from '../../preview/model';
import { eventInWords, kindOf, ON_COMMAND } from './events';
import { contributionSections } from './preview-contributions';
import { dependencyBlocks } from './preview-dependencies';
import { PERMISSIONS } from './shell';

// Only for the drawing: the manifest format names no size for a window that gives none.
const ASSUMED: Size = { width: 500, height: 400 };
const CONTROLS = [
  ['minimizable', 'minimise'],
  ['maximizable', 'maximise'],
  ['closable', 'close'],
] as const;
const LIFECYCLE = {
  singleton: 'one window only',
  background: 'runs in the background',
  preload: 'preloaded',
  autoStart: 'starts by itself',
};

function launcherCard(stage: Stage, title: string): Block {
  const { root } = stage;
  const traits = Object.entries(LIFECYCLE).flatMap(([key, text]) => (root.at('lifecycle', key).flag ? text : []));
  return {
    kind: 'card',
    icon: stage.icon(root.at('icon')),
    title: stage.item(root.at(root.at('displayName').written ? 'displayName' : 'name'), { label: title }),
    lines: [
      ...stage.optional(root.at('description'), (label) => ({ label })),
      ...stage.optional(root.at('id'), (label) => ({ label, literal: true })),
      ...stage.optional(root.at('version'), (version) => ({ label: `Version ${version}` })),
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
  const { width = ASSUMED.width, height = ASSUMED.height } = sizeOf('default');
  const controls = CONTROLS.filter(([key]) => window.at(key).flag !== false).map(([, control]) => control);
  const frame: Frame = {
    kind: 'frame',
    title,
    size: { width, height },
    min: sizeOf('min'),
    max: sizeOf('max'),
    controls,
  };
  const isAssumed = !sizeOf('default').width || !sizeOf('default').height;
  const behaviour = [
    window.at('resizable').flag === false ? 'Fixed size' : 'Resizable',
    ...(window.at('alwaysOnTop').flag ? ['always on top'] : []),
  ];
  const note = stage.item(window, {
    label: behaviour.join(', '),
    detail: isAssumed ? 'No full default size is given, so the drawing assumes one.' : undefined,
  });
  const entrypoint = stage.root.at('entrypoint');
  const source = stage.optional(entrypoint, (code) => ({ label: 'Shows', code, target: stage.file(entrypoint) }));
  return [frame, plainList([note, ...source])];
}

function activation(stage: Stage): Item[] {
  return stage.each(stage.root.at('activationEvents'), (site) => {
    const event = site.written ?? '';
    const isUnfired = site.isSound && (kindOf(event)?.prefix ?? ON_COMMAND) !== ON_COMMAND;
    return stage.item(site, {
      label: eventInWords(event) ?? event,
      badge: isUnfired ? { text: 'not fired yet', tone: 'caution' } : undefined,
    });
  });
}

export function resolve(stage: Stage): Resolution {
  const { root } = stage;
  const title = root.at('displayName').written || root.at('name').written || 'Unnamed app';
  const permissions = stage.each(root.at('permissions'), (site) =>
    stage.item(
      site,
      showPermission(
        site.written,
        PERMISSIONS.find(({ value }) => value === site.text),
      ),
    ),
  );
  return {
    title,
    sections: [
      { title: 'In the launcher', blocks: [launcherCard(stage, title)] },
      { title: 'Window', blocks: windowBlocks(stage, title) },
      ...contributionSections(stage),
      {
        title: 'Activation',
        blocks: [plainList(activation(stage), { empty: 'Only when the user opens it.' })],
      },
      {
        title: 'Permissions',
        blocks: [plainList(permissions, { empty: 'It asks for none.' })],
      },
      { title: 'Dependencies', blocks: dependencyBlocks(stage) },
    ],
  };
}
