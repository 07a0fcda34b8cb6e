import { byteSize } from '../../base/wording';
import type { Site } from '../../core/site';
import type { Stage } from '../../core/stage';
import { permissionItems, RISKS, showPermission } from '../../fields/permission';
import { languages } from '../../libraries/languages.lazy';
import { type Block, type Item, neutral, plainList, type Resolution } from '../../preview/model';
import { entryPointsOn } from './entry-points';
import { ENTRY_FUNCTIONS, MAX_PACKAGE_BYTES, PERMISSIONS, PLATFORM_BYTES, runsOn } from './host';
import { extendedApp } from './preview-hooks';
import { usersOf } from './scripts/permissions';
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
const override = (stage: Stage, variant: Site | undefined, key: string): Site =>
  variant?.at(key).node ? variant.at(key) : stage.root.at(key);

function prompt(stage: Stage, translation: Site | undefined, icon: string | undefined): Block {
  const { root } = stage;
  const name = override(stage, translation, 'name');
  const hasSignature = root.at('signature', 'sig').text !== undefined;
  const author = root.at('author');
  return {
    kind: 'card',
    icon,
    title: stage.item(name, {
      label: `Install ${name.written || 'this package'}?`,
      ...stage.markAt(name, ...(translation ? [translation] : [])),
    }),
    lines: [
      ...stage.optional(override(stage, translation, 'description'), (label) => ({ label })),
      ...stage.optional(root.at('version'), (version) => ({ label: `Version ${version}` })),
      stage.item(author, { label: `By ${author.at('name').written || 'an unnamed author'}` }),
      ...[author.at('npub'), root.at('repository')].flatMap((site) =>
        site.text ? stage.item(site, { label: site.text, literal: true }) : [],
      ),
    ],
    badges: [neutral(root.at('kind').text ?? 'package'), neutral(hasSignature ? 'has a signature' : 'no signature')],
  };
}

function permissions(stage: Stage, list: Site): Block {
  const known = (site: Site): (typeof PERMISSIONS)[number] | undefined =>
    PERMISSIONS.find(({ value }) => value === site.text);
  const rank = (site: Site): number => RISKS.findIndex((risk) => risk === known(site)?.risk);
  const toItem = (site: Site): Item =>
    stage.item(site, showPermission(site.written, known(site), usersOf(site.text ?? '', stage.context)));
  const byRisk = list.items.toSorted((a, b) => rank(a) - rank(b));
  return plainList(permissionItems(stage, list, toItem, byRisk), { caption: 'It asks to', empty: 'Nothing.' });
}

function entryPoints(stage: Stage, platform: string): Block {
  const items = stage.each(entryPointsOn(stage.root, platform), (site) =>
    stage.item(site, {
      label: String(site.key),
      detail: runsOn(String(site.key), platform)
        ? `calls ${ENTRY_FUNCTIONS.get(String(site.key)) ?? ''}()`
        : `does not run on ${platform}`,
      code: site.written,
      target: stage.file(site),
    }),
  );
  return plainList(items);
}

function size(stage: Stage, platform: string): Block[] {
  const value = packageBytes(stage.context);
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

function installedFiles(stage: Stage): Item[] {
  const site = stage.root.at('folder_name');
  const folder = site.written || '<folder_name>';
  const registrations = stage.root.at('extends').items.map((extension) => extension.at('app'));
  return [
    stage.item(site, { label: `installed/${folder}/`, literal: true, detail: "the package's files" }),
    ...registrations.map((app) =>
      stage.item(app, {
        label: `extensions/${app.written ?? '<app>'}/${folder}.json`,
        literal: true,
        detail: 'registers its hooks',
      }),
    ),
  ];
}

export function resolve(stage: Stage): Resolution {
  const { root } = stage;
  const translations = root
    .at('translations')
    .items.map((site) => [languages.get(String(site.key)) ?? String(site.key), site] as const);
  const byLanguage: Variants = new Map([['Default', undefined], ...translations]);
  const listed = root.at('platforms').texts;
  const byPlatform: Variants = new Map(
    (listed.length > 0 ? listed : ['any']).map((platform) => [platform, root.at('platform_overrides', platform)]),
  );
  const icon = stage.icon(root.at('icon'));
  return {
    switches: [
      { label: 'Language', options: [...byLanguage.keys()] },
      { label: 'Platform', options: [...byPlatform.keys()] },
    ],
    sections: [
      {
        title: 'Install prompt',
        blocks: [
          ...perVariant('Language', byLanguage, (translation) => [prompt(stage, translation, icon)]),
          ...perVariant('Platform', byPlatform, (variant) => [
            permissions(stage, override(stage, variant, 'permissions')),
          ]),
        ],
      },
      {
        title: 'Extended apps',
        blocks: perVariant('Language', byLanguage, (translation) =>
          root.at('extends').items.flatMap((extension) => extendedApp(stage, extension, translation)),
        ),
      },
      {
        title: 'Entry points',
        blocks: perVariant('Platform', byPlatform, (_, platform) => [entryPoints(stage, platform)]),
      },
      {
        title: 'On the device',
        blocks: [
          plainList(installedFiles(stage)),
          ...perVariant('Platform', byPlatform, (_, platform) => size(stage, platform)),
        ],
      },
    ],
  };
}
