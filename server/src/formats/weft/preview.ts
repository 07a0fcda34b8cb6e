import { relative } from '../../base/paths';
import { byteSize } from '../../base/wording';
import type { Site } from '../../core/site';
import { markOf, type Stage } from '../../core/stage';
import { permissionItems, showPermission } from '../../fields/permission';
import { type Block, type Item, type Mark, plainList, type Resolution } from '../../preview/model';
import { secretKey } from '../../rules/secret-key';
import { capabilityOf } from './capabilities';
import { moduleOf } from './module';
import { usersOf } from './needs';
import { MODULE } from './rules/module-name';
import { signatureStale } from './rules/signature-stale';
import { verificationOf } from './signature';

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

function describeModule({ context }: Stage): Pick<Item, 'detail' | 'children'> {
  const module = moduleOf(context);
  if (!module) return {};
  const { binary, path } = module;
  const size = byteSize(context.files?.sizeOf(path) ?? 0);
  const imports = binary.is === 'component' ? binary.imports : [];
  return {
    detail: binary.is === 'unknown' ? size : `${binary.is}, ${size}`,
    children: imports.length > 0 ? [{ label: 'It imports', detail: imports.join(', ') }] : undefined,
  };
}

function signature(stage: Stage): Item[] {
  const { context, findings } = stage;
  const verification = verificationOf(context);
  const keys = findings
    .filter(({ rule }) => rule === secretKey)
    .map((finding) => ({ label: 'A private key', ...markOf(finding) }));
  if (!verification) return [{ label: 'Not verified yet', detail: 'The files are being hashed.' }, ...keys];
  if (verification.is === 'absent') return [{ label: 'Not signed' }, ...keys];
  if (verification.is === 'not verified') return [{ label: `Signed, but not verified: ${verification.why}` }, ...keys];
  const item = {
    label: verification.is === 'good' ? 'It verifies with' : 'It does not verify with',
    code: relative(context.files?.folder ?? '/', verification.key),
    target: { path: verification.key },
    detail: 'Only weft-pack verify checks it.',
  };
  return [{ ...item, ...markOf(findings.find(({ rule }) => rule === signatureStale)) }, ...keys];
}

function launch(stage: Stage): Item[] {
  const [module, entry] = [stage.root.at('runtime', 'module'), stage.root.at('ui', 'entry')];
  const faultOf = (site: Site): Mark => stage.markAt(site.node ? site : (site.parent ?? site));
  return [
    stage.item(module, {
      label: 'Start the module',
      code: module.written ?? MODULE,
      ...describeModule(stage),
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
  return permissionItems(stage, list, (site) => {
    const capability = capabilityOf(site.text ?? '');
    return stage.item(site, {
      ...showPermission(site.written, capability, usersOf(site.text ?? '', stage.context)),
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
      { title: 'Signature', blocks: [plainList(signature(stage))] },
      { title: 'Where it installs', blocks: [plainList(stores(stage, info.at('id')))] },
    ],
  };
}
