import { byteSize } from '../../base/wording';
import type { PreviewBuilder } from '../../core/preview-builder';
import type { Site } from '../../core/site';
import { permissionItems, RISKS, showPermission } from '../../fields/permission';
import { languages } from '../../libraries/languages.lazy';
import { type Block, type Item, neutral, plainList, type Resolution } from '../../preview/model';
import { usersOf } from './code/permissions';
import { entryPointsOn } from './entry-points';
import { ENTRY_FUNCTIONS, MAX_PACKAGE_BYTES, PERMISSIONS, PLATFORM_BYTES, runsOn } from './host';
import { extendedApp } from './preview-hooks';
import { packageBytes } from './size';

/** The options of a switch, each with the part of the manifest that applies under it. */
type Variants = ReadonlyMap<string, Site | undefined>;

function perVariant(
  label: string,
  variants: Variants,
  build: (site: Site | undefined, option: string) => Block[],
): Block[] {
  return [...variants].flatMap(([option, site]) =>
    build(site, option).map((block) => (variants.size > 1 ? { ...block, when: { switch: label, option } } : block)),
  );
}

/** A variant's own field where it has one, else the base manifest's. */
const override = (builder: PreviewBuilder, variant: Site | undefined, key: string): Site =>
  variant?.at(key).node ? variant.at(key) : builder.root.at(key);

function prompt(builder: PreviewBuilder, translation: Site | undefined, icon: string | undefined): Block {
  const { root } = builder;
  const name = override(builder, translation, 'name');
  const hasSignature = root.at('signature', 'sig').text !== undefined;
  const author = root.at('author');
  return {
    kind: 'card',
    icon,
    title: builder.item(name, {
      label: `Install ${name.written || 'this package'}?`,
      ...builder.markAt(name, ...(translation ? [translation] : [])),
    }),
    lines: [
      ...builder.optional(override(builder, translation, 'description'), (label) => ({ label })),
      ...builder.optional(root.at('version'), (version) => ({ label: `Version ${version}` })),
      builder.item(author, { label: `By ${author.at('name').written || 'an unnamed author'}` }),
      ...[author.at('npub'), root.at('repository')].flatMap((site) =>
        site.text ? builder.item(site, { label: site.text, literal: true }) : [],
      ),
    ],
    badges: [neutral(root.at('kind').text ?? 'package'), neutral(hasSignature ? 'has a signature' : 'no signature')],
  };
}

function permissions(builder: PreviewBuilder, list: Site): Block {
  const known = (site: Site): (typeof PERMISSIONS)[number] | undefined =>
    PERMISSIONS.find(({ value }) => value === site.text);
  const rank = (site: Site): number => RISKS.findIndex((risk) => risk === known(site)?.risk);
  const toItem = (site: Site): Item =>
    builder.item(site, showPermission(site.written, known(site), usersOf(site.text ?? '', builder.context)));
  const byRisk = list.items.toSorted((a, b) => rank(a) - rank(b));
  return plainList(permissionItems(builder, list, toItem, byRisk), { caption: 'It asks to', empty: 'Nothing.' });
}

function entryPoints(builder: PreviewBuilder, platform: string): Block {
  const items = builder.each(entryPointsOn(builder.root, platform), (site) =>
    builder.item(site, {
      label: String(site.key),
      detail: runsOn(String(site.key), platform)
        ? `calls ${ENTRY_FUNCTIONS.get(String(site.key)) ?? ''}()`
        : `does not run on ${platform}`,
      code: site.written,
      target: builder.file(site),
    }),
  );
  return plainList(items);
}

function size(builder: PreviewBuilder, platform: string): Block[] {
  const value = packageBytes(builder.context);
  const limit = PLATFORM_BYTES.get(platform) ?? MAX_PACKAGE_BYTES;
  if (value === undefined) return [];
  const item: Item = {
    label: `${byteSize(value)} of ${byteSize(limit)}`,
    ...(value > limit && {
      problem: 'The package is over the limit.',
      severity: value > MAX_PACKAGE_BYTES ? 'error' : 'warning',
    }),
  };
  return [{ kind: 'meter', item, value, limit }];
}

function installedFiles(builder: PreviewBuilder): Item[] {
  const site = builder.root.at('folder_name');
  const folder = site.written || '<folder_name>';
  const registrations = builder.root.at('extends').items.map((extension) => extension.at('app'));
  return [
    builder.item(site, { label: `installed/${folder}/`, literal: true, detail: "the package's files" }),
    ...registrations.map((app) =>
      builder.item(app, {
        label: `extensions/${app.written ?? '<app>'}/${folder}.json`,
        literal: true,
        detail: 'registers its hooks',
      }),
    ),
  ];
}

export function buildPreview(builder: PreviewBuilder): Resolution {
  const { root } = builder;
  const translations = root
    .at('translations')
    .items.map((site) => [languages.get(String(site.key)) ?? String(site.key), site] as const);
  const byLanguage: Variants = new Map([['Default', undefined], ...translations]);
  const listed = root.at('platforms').texts;
  const byPlatform: Variants = new Map(
    (listed.length > 0 ? listed : ['any']).map((platform) => [platform, root.at('platform_overrides', platform)]),
  );
  const icon = builder.icon(root.at('icon'));
  return {
    switches: [
      { label: 'Language', options: [...byLanguage.keys()] },
      { label: 'Platform', options: [...byPlatform.keys()] },
    ],
    sections: [
      {
        title: 'Install prompt',
        blocks: [
          ...perVariant('Language', byLanguage, (translation) => [prompt(builder, translation, icon)]),
          ...perVariant('Platform', byPlatform, (variant) => [
            permissions(builder, override(builder, variant, 'permissions')),
          ]),
        ],
      },
      {
        title: 'Extended apps',
        blocks: perVariant('Language', byLanguage, (translation) =>
          root.at('extends').items.flatMap((extension) => extendedApp(builder, extension, translation)),
        ),
      },
      {
        title: 'Entry points',
        blocks: perVariant('Platform', byPlatform, (_, platform) => [entryPoints(builder, platform)]),
      },
      {
        title: 'On the device',
        blocks: [
          plainList(installedFiles(builder)),
          ...perVariant('Platform', byPlatform, (_, platform) => size(builder, platform)),
        ],
      },
    ],
  };
}
