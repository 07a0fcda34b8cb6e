import { hasSignature } from '../../base/bytes';
import { byteSize } from '../../base/wording';
import { readableFileAt } from '../../core/files';
import type { Site } from '../../core/site';
import type { Stage } from '../../core/stage';
import { showPermission } from '../../fields/permission';
import { type Block, type Item, type Mark, plainList, type Resolution } from '../../preview/model';
import { capabilityOf } from './capabilities';
import { MODULE } from './rules/module-name';
import { COMPONENT_HEADER, WASM_SIGNATURE } from './starter';

function card(stage: Stage, info: Site): Block {
  return {
    kind: 'card',
    title: stage.item(info.at('name'), { label: info.at('name').written || 'Unnamed application' }),
    lines: [
      ...stage.optional(info.at('description'), (label) => ({ label })),
      ...stage.optional(info.at('version'), (version) => ({ label: `Version ${version}` })),
      ...stage.optional(info.at('author'), (author) => ({ label: `By ${author}` })),
    ],
    badges: [],
  };
}

function describeModule({ context }: Stage, site: Site): string | undefined {
  const path = readableFileAt(site, context);
  const head = path && context.files?.head(path, COMPONENT_HEADER.length);
  if (!head || !hasSignature(head, WASM_SIGNATURE)) return undefined;
  const isComponent = head[6] === COMPONENT_HEADER[6];
  return `${isComponent ? 'component' : 'core module'}, ${byteSize(context.files?.sizeOf(path) ?? 0)}`;
}

function launch(stage: Stage): Item[] {
  const [module, entry] = [stage.root.at('runtime', 'module'), stage.root.at('ui', 'entry')];
  const faultOf = (site: Site): Mark => stage.markAt(site.node ? site : (site.parent ?? site));
  return [
    stage.item(module, {
      label: 'Start the module',
      code: module.written ?? MODULE,
      detail: describeModule(stage, module),
      target: stage.file(module),
      ...faultOf(module),
    }),
    { label: 'Wait for it to write this line to its standard output', code: 'READY', detail: 'It has 30 seconds.' },
    stage.item(entry, {
      label: 'Open the interface',
      code: entry.written,
      target: stage.file(entry),
      ...faultOf(entry),
    }),
    { label: 'Close the window when the module exits' },
  ];
}

function capabilities(stage: Stage, list: Site): Item[] {
  return stage.each(list, (site) => {
    const capability = capabilityOf(site.text ?? '');
    return stage.item(site, {
      ...showPermission(site.written, capability),
      detail: capability && (capability.mount ? `mounted at ${capability.mount}` : 'declared, not enforced'),
    });
  });
}

function stores(stage: Stage, id: Site): Item[] {
  const folder = id.written ?? '<id>';
  return [
    stage.item(id, {
      label: `~/.local/share/weft/apps/${folder}/`,
      literal: true,
      detail: 'for one user; searched first',
    }),
    stage.item(id, {
      label: `/usr/share/weft/apps/${folder}/`,
      literal: true,
      detail: 'for all users',
      problem: undefined,
    }),
    { label: `$WEFT_APP_STORE/${folder}/`, literal: true, detail: 'in place of both, where that variable is set' },
  ];
}

export function resolve(stage: Stage): Resolution {
  const info = stage.root.at('package');
  return {
    sections: [
      { title: 'Application', blocks: [card(stage, info)] },
      {
        title: 'Capabilities and mounts',
        blocks: [
          plainList(capabilities(stage, info.at('capabilities')), {
            empty: 'It declares none, so no folder is mounted. The host does not enforce the others.',
          }),
          ...stage.notes(info.at('capabilities')),
        ],
      },
      { title: 'At launch', blocks: [{ kind: 'list', style: 'steps', items: launch(stage) }] },
      { title: 'Where it installs', blocks: [plainList(stores(stage, info.at('id')))] },
    ],
  };
}
