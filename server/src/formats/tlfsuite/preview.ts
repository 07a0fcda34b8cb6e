import { markOf, type PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import type { Scalar } from '../../document/value';
import { type Badge, type Block, type Item, note, plainList, type Resolution } from '../../preview/model';
import { ARGUMENT_ERROR } from './host-codes';
import { notBundled } from './rules/not-bundled';

const SAMPLES: Partial<Record<string, Scalar>> = { string: 'text', number: 1, boolean: true };
const USUAL_ICONS = ['', 'icons/', 'src-tauri/icons/', 'public/', 'assets/', 'Contents/Resources/'].map(
  (folder) => `${folder}icon.png`,
);
const ON_LINUX = 'On Linux, Tauri puts resources in /usr/lib/<product>/, where the launcher does not look.';
const DROPPED: Badge = { text: 'dropped by the specification', tone: 'danger' };
const IGNORES_ACTION = [ARGUMENT_ERROR, 'DUPLICATE_ACTION_NAME'];

function signature(action: Site): string {
  const parameters = action.at('args').items.map((argument) => {
    const optional = argument.at('required').flag ? '' : '?';
    return `${argument.at('name').written ?? '?'}${optional}: ${argument.at('type').written ?? '?'}`;
  });
  return `${action.at('name').written ?? '?'}(${parameters.join(', ')})`;
}

function deepLinks(root: Site, action: Site): Item[] {
  const params = action
    .at('args')
    .items.map(
      (argument) => [argument.at('name').written ?? '', SAMPLES[argument.at('type').text ?? 'string']] as const,
    );
  const args = encodeURIComponent(
    JSON.stringify({ action: action.at('name').written, params: Object.fromEntries(params) }),
  );
  const scheme = root.at('scheme').text;
  const app = new URLSearchParams({ app: root.at('id').written ?? '' }).toString();
  const query = params.map(([name, value]) => `${name}=${String(value)}`).join('&');
  const sent = scheme
    ? { code: `${scheme}://open${query && `?args=${encodeURIComponent(query.toWellFormed())}`}` }
    : { code: `tlfsuite://open?${app}`, detail: 'Nothing handles this link yet.' };
  return [
    { label: 'What the launcher sends today', ...sent },
    ...(scheme ? [{ label: "The specification's direct link", code: `${scheme}://open?args=${args}` }] : []),
    { label: "The specification's link through the launcher", code: `tlfsuite://open?${app}&args=${args}` },
  ].map((link) => ({ ...link, copyable: true }));
}

function iconOf(builder: PreviewBuilder): string | undefined {
  const site = builder.root.at('icon');
  if (!site.isAbsent) return builder.icon(site);
  const usual = USUAL_ICONS.map((path) => builder.context.files?.find(path)).find((lookup) => lookup?.found === 'file');
  return usual?.readable ? builder.image(usual.path) : undefined;
}

function actions(builder: PreviewBuilder): Item[] {
  const faults = builder.findings.filter(({ hostCode }) => IGNORES_ACTION.includes(hostCode ?? ''));
  const ignored = new Set(faults.map(({ pointer }) => pointer.split('/', 3).join('/')));
  return builder.each(builder.root.at('actions'), (action) => {
    const isIgnored = ignored.has(action.pointer);
    return builder.item(action, {
      label: action.at('title').written || action.at('name').written || 'Unnamed action',
      code: signature(action),
      badge: isIgnored ? DROPPED : undefined,
      children: !action.at('name').written ? [] : deepLinks(builder.root, action),
    });
  });
}

function entry(builder: PreviewBuilder): Block {
  const { root } = builder;
  const isSkipped = builder.findings.some(
    ({ hostCode }) => hostCode && !IGNORES_ACTION.includes(hostCode) && hostCode !== 'DUPLICATE_APP_ID',
  );
  const badges: Badge[] = isSkipped ? [DROPPED] : [];
  const unbundled = builder.findings.filter(({ rule, pointer }) => rule === notBundled && pointer === '');
  const faulty = ['version', 'scheme', 'icon'].map((key) => root.at(key)).filter((site) => builder.isAtFault(site));
  return {
    kind: 'card',
    icon: iconOf(builder),
    title: builder.item(root.at('name'), { label: root.at('name').written || 'Unnamed app' }),
    lines: [
      ...builder.optional(root.at('description'), (label) => ({ label })),
      ...builder.optional(root.at('id'), (label) => ({ label, literal: true })),
      ...faulty.map((site) => builder.item(site, { label: String(site.key), literal: true })),
      ...unbundled.map((finding) => builder.item(root, { label: 'Not in the built app', ...markOf(finding) })),
    ],
    badges,
  };
}

export const buildPreview = (builder: PreviewBuilder): Resolution => ({
  sections: [
    { title: 'In the launcher', blocks: [entry(builder), note(ON_LINUX)] },
    {
      title: 'Actions and their deep links',
      blocks: [plainList(actions(builder), { empty: 'It declares none.' })],
    },
  ],
});
