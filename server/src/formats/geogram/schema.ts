import { quote } from '../../base/wording';
import { nextItem, put } from '../../core/edits';
import { accepts } from '../../core/field';
import type { Constraint, Meaning, Schema } from '../../core/meaning';
import type { Site } from '../../core/site';
import { gitUrl, url } from '../../fields/address';
import { choicesOf, grant, list, object, oneOf, optional, record, text } from '../../fields/basic';
import { containing, having, where } from '../../fields/conditions';
import { ICONS, personAsObject, REPOSITORY_AS_URL } from '../../fields/foreign-values';
import { identity, respellReverseDomain } from '../../fields/identifier';
import { grants, leastVersion, major, noChange, patch } from '../../fields/levels';
import { license } from '../../fields/license';
import { insidePackage } from '../../fields/path';
import { permission } from '../../fields/permission';
import { version } from '../../fields/version';
import { assetMissing } from '../../rules/asset-missing';
import { fileMissing } from '../../rules/file-missing';
import { matches } from '../../rules/invalid-format';
import { grantOf, hasItems, invalidValue, notEmpty } from '../../rules/invalid-value';
import { neededPermissions } from './code/permissions';
import { baseEntryPoints, entryPointConditions, platformEntryPoints } from './entry-points';
import { description, name } from './fields';
import { folderNameConstraints, otherFolderNames } from './folder-name';
import { extensions } from './hooks';
import { PERMISSIONS, PLATFORMS } from './host';
import { language } from './public-lists';
import { PNG_SIGNATURE } from './rules/icon-size';
import { isNpub } from './rules/npub';
import { notSecret } from './rules/secret-key';
import { translation } from './translation';

const packageId = identity('id');
const folderName = identity('folder name');

const KINDS = choicesOf({
  app: 'An app of its own.',
  extension: 'Adds tabs, panels, actions or widgets to core apps.',
});

const isPackageId = matches(/^(?:[a-z][a-z0-9]*\.)+[a-z][a-z0-9-]*$/, {
  noun: 'an id',
  demand:
    'two or more dot-separated parts of lower-case letters and digits, each starting with a letter, with "-" only in the last',
  respell: (id) => respellReverseDomain(id, 2, '-'),
});

const isListedPlatform: Constraint = {
  rule: invalidValue,
  holds(site) {
    const platforms = site.root.at('platforms');
    return !platforms.isSound || !platforms.isCertain || platforms.texts.includes(site.text ?? '');
  },
  summary: 'one of `platforms`',
  explain: (platform, { root }) => ({
    fault: `${quote(platform)} has an override but is not listed in "platforms"`,
    advice: 'List it there, or remove this.',
    fixes: () => [
      { title: `Add ${quote(platform)} to "platforms"`, edits: put(nextItem(root.at('platforms')), platform) },
    ],
  }),
};

const permissions = (doc: string, fallback?: Meaning['fallback']): Schema =>
  list(doc, permission('A permission.', PERMISSIONS), {
    sample: (_site, context) => neededPermissions(context).map(([name]) => name),
    fallback,
  });

/** A listed platform that has no permissions of its own gets those of the package. */
const ownPermissions = ({ root, parent }: Site): Site | undefined =>
  root.at('platforms').texts.includes(String(parent?.key)) ? root.at('permissions') : undefined;

const whyKeyIsAdvised = ({ root }: Site): string | undefined =>
  root.at('signature').isSound ? 'without "author.npub" the signature has no key to be verified against' : undefined;

const signature = (): Schema =>
  object(
    "The author's signature over the package's files. The documents do not fix the bytes that it covers, so Waybill cannot verify it.",
    {
      hash: patch(optional(text('The hash of the signed files.'))),
      sig: patch(optional(text('The signature of that hash, made with the key of `author.npub`.'))),
      signed_at: patch(optional(text('When it was signed.'))),
      files: patch(
        optional(
          list(
            'The files that the signature covers.',
            text('A path in the package.', insidePackage('any'), {
              file: { rule: assetMissing, consequence: 'the signature covers a file that is not there' },
            }),
          ),
        ),
      ),
    },
    { blocksKeyMoves: 'subject' },
  );

export const schema = (): Schema =>
  object(
    'An app or an extension for Geogram.',
    {
      kind: major(
        oneOf('Whether the package is an app or an extension.', 'a kind of package', KINDS, {
          aliases: ['type'],
        }),
      ),
      id: major(
        text("The package's identity, as a reversed domain such as `org.example.tide-table`.", [isPackageId], {
          declares: packageId,
        }),
      ),
      name: patch(name('The name that users see.', { role: 'name' })),
      description: patch(description('What the package does, for the install prompt.')),
      version: patch(version("The package's version.", 'semver', { role: 'version' })),
      folder_name: major(
        text(
          'The folder under `installed/` that the package goes into. It may not be that of a core app.',
          folderNameConstraints,
          {
            declares: folderName,
            sample: (site) => otherFolderNames('', site).find((each) => accepts(site.field, each)),
          },
        ),
      ),
      repository: patch(
        gitUrl('The git repository that the package is installed and updated from.', REPOSITORY_AS_URL),
      ),
      entry_points: patch(baseEntryPoints()),
      platforms: major(
        list('Where the package runs.', grant('A platform.', 'a platform', PLATFORMS), {
          aliases: ['os'],
          constraints: [hasItems],
        }),
      ),
      permissions: grants(permissions('What the package asks the user to allow. It may be empty.')),
      min_geogram_version: leastVersion(
        optional(
          version('The oldest Geogram that the package works with.', 'semver', {
            aliases: ['min_version'],
            sample: '1.0.0',
          }),
        ),
      ),
      icon: patch(
        optional(
          text("The package's icon, a PNG of 256 by 256 pixels.", [notEmpty, ...insidePackage('any')], {
            ...ICONS,
            sample: 'assets/icon.png',
            file: {
              rule: fileMissing,
              consequence: 'the installer refuses the package',
              extensions: ['.png'],
              content: { noun: 'a PNG image', signature: PNG_SIGNATURE },
            },
          }),
        ),
      ),
      author: patch(
        optional(
          object(
            'Who makes the package.',
            {
              name: patch(optional(text('The name of a person or a team.'))),
              url: patch(optional(url('Their web site.'))),
              npub: patch(
                optional(
                  text(
                    'Their Nostr public key, which signatures are verified against. Never the private `nsec`.',
                    [notSecret, isNpub],
                    { recommended: whyKeyIsAdvised },
                  ),
                ),
              ),
            },
            { ...personAsObject('without email'), recommended: whyKeyIsAdvised },
          ),
        ),
      ),
      license: patch(optional(license())),
      translations: patch(
        optional(
          record('The name, the description and the labels in other languages.', language(), translation(), {
            aliases: ['locales'],
          }),
        ),
      ),
      extends: major(optional(extensions())),
      signature: noChange(optional(signature())),
      platform_overrides: patch(
        optional(
          record(
            'Entry points and permissions that differ on one platform.',
            text('A platform.', [grantOf(PLATFORMS, 'a platform'), isListedPlatform], {
              choices: ({ root }) => PLATFORMS.filter(({ value }) => root.at('platforms').texts.includes(value)),
            }),
            object('What differs on this platform.', {
              entry_points: patch(optional(platformEntryPoints())),
              permissions: grants(
                optional(
                  permissions("The permissions on this platform, in place of the package's own.", ownPermissions),
                ),
              ),
            }),
          ),
        ),
      ),
    },
    {
      json: {
        allOf: [
          where('kind', 'extension', { required: ['extends'] }),
          {
            if: having('signature', { type: 'object' }),
            then: having('author', { type: 'object', required: ['npub'] }),
          },
          ...entryPointConditions,
          ...PLATFORMS.map(({ value }) => ({
            if: having('platform_overrides', { type: 'object', required: [value] }),
            then: having('platforms', containing({ const: value })),
          })),
        ],
      },
    },
  );
