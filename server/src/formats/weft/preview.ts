import { relative } from '../../base/paths';
import { byteSize } from '../../base/wording';
import { markOf, type PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { permissionItems, showPermission } from '../../fields/permission';
import { type Block, type Item, type Mark, plainList, type Resolution } from '../../preview/model';
import { secretKey } from '../../rules/secret-key';
import { capabilityOf } from './capabilities';
import { moduleOf } from './module';
import { usersOf } from './needs';
import { MODULE } from './rules/module-name';
import { signatureStale } from './rules/signature-stale';
import { verificationOf } from './signature';

function card(builder: PreviewBuilder, info: Site): Block {
  return {
    kind: 'card',
    title: builder.item(info.at('name'), { label: info.at('name').written || 'Unnamed application' }),
    lines: [
      ...builder.optional(info.at('description'), (label) => ({ label })),
      ...builder.optional(info.at('version'), (version) => ({ label: `Version ${version}` })),
      ...builder.optional(info.at('author'), (author) => ({ label: `By ${author}` })),
    ],
    badges: [],
  };
}

function describeModule({ context }: PreviewBuilder): Pick<Item, 'detail' | 'children'> {
  const module = moduleOf(context);
  if (!module) return {};
  const { binary, path } = module;
  const size = byteSize(context.files?.stat(path)?.size ?? 0);
  const imports = binary.is === 'component' ? binary.imports : [];
  return {
    detail: binary.is === 'unknown' ? size : `${binary.is}, ${size}`,
    children: imports.length > 0 ? [{ label: 'It imports', detail: imports.join(', ') }] : undefined,
  };
}

function signature(builder: PreviewBuilder): Item[] {
  const { context, findings } = builder;
  const verification = verificationOf(context);
  const keys = findings
    .filter(({ rule }) => rule === secretKey)
    .map((finding) => ({ label: 'A private key', ...markOf(finding) }));

  if (verification.is === 'absent') {
    return [
      {
        label: 'Not signed',
        detail: 'The development version of WEFT installs only an archive that a trusted key has signed.',
      },
      ...keys,
    ];
  }
  if (verification.is === 'not verified') return [{ label: `Signed, but not verified: ${verification.why}` }, ...keys];
  const item = {
    label: verification.is === 'good' ? 'It verifies with' : 'It does not verify with',
    code: relative(context.files?.folder ?? '/', verification.key),
    target: { path: verification.key },
    detail: 'The development version of WEFT checks it when it installs. Today, only weft-pack verify does.',
  };
  return [{ ...item, ...markOf(findings.find(({ rule }) => rule === signatureStale)) }, ...keys];
}

function launch(builder: PreviewBuilder): Item[] {
  const [module, entry] = [builder.root.at('runtime', 'module'), builder.root.at('ui', 'entry')];
  const faultOf = (site: Site): Mark => builder.markAt(site.node ? site : (site.parent ?? site));
  return [
    builder.item(module, {
      label: 'Start the module',
      code: module.written ?? MODULE,
      ...describeModule(builder),
      target: builder.file(module),
      ...faultOf(module),
    }),
    { label: 'Wait for it to write this line to its standard output', code: 'READY', detail: 'It has 30 seconds.' },
    builder.item(entry, {
      label: 'Open the interface',
      code: entry.written,
      target: builder.file(entry),
      ...faultOf(entry),
    }),
    ...(builder.root.at('ui', 'close').text === 'ask'
      ? [
          builder.item(builder.root.at('ui', 'close'), {
            label: 'Let the page hold up the closing of its window',
            detail: 'Only the development version of WEFT does.',
          }),
        ]
      : []),
    { label: 'Close the window when the module exits' },
  ];
}

function capabilities(builder: PreviewBuilder, list: Site): Item[] {
  return permissionItems(builder, list, (site) => {
    const capability = capabilityOf(site.text ?? '');
    return builder.item(site, {
      ...showPermission(site.written, capability, usersOf(site.text ?? '', builder.context)),
      detail:
        capability &&
        (capability.mount
          ? `mounted at ${capability.mount}`
          : capability.value.startsWith('hw:')
            ? 'refused by the development version of WEFT'
            : 'enforced by the development version of WEFT'),
    });
  });
}

function stores(builder: PreviewBuilder, id: Site): Item[] {
  const folder = id.written ?? '<id>';
  return [
    builder.item(id, {
      label: `~/.local/share/weft/apps/${folder}/`,
      literal: true,
      detail: 'for one user; searched first',
    }),
    builder.item(id, {
      label: `/usr/share/weft/apps/${folder}/`,
      literal: true,
      detail: 'for all users',
      problem: undefined,
    }),
    builder.item(id, {
      label: `$WEFT_APP_STORE/${folder}/`,
      literal: true,
      detail: 'in place of both, where that variable is set',
      problem: undefined,
    }),
  ];
}

export function buildPreview(builder: PreviewBuilder): Resolution {
  const info = builder.root.at('package');
  return {
    sections: [
      { title: 'Application', blocks: [card(builder, info)] },
      {
        title: 'Capabilities and mounts',
        blocks: [
          plainList(capabilities(builder, info.at('capabilities')), {
            empty:
              'It declares none, so no folder is mounted. The development version of WEFT grants nothing else either.',
          }),
          ...builder.notes(info.at('capabilities')),
        ],
      },
      { title: 'At launch', blocks: [{ kind: 'list', style: 'steps', items: launch(builder) }] },
      { title: 'Signature', blocks: [plainList(signature(builder))] },
      { title: 'Where it installs', blocks: [plainList(stores(builder, info.at('id')))] },
    ],
  };
}
