import type { Starter } from '../../core/format';
import type { Names } from '../../core/names';
import type { Table } from '../../document/value';
import { SHELL_SCRIPT, unitText } from './layout';
import { notShared } from './rules/install-path-shared';
import { FILLED } from './unit';

const BUILDING = `# Building

\`int-pack validate manifest.json\` is the installer's own check of the manifest.

The package must be signed. The installer first verifies a GPG signature, embedded or in \`<file>.int.sig\` beside the
package, and refuses a package without one.
`;

const NEXT_STEP = 'Sign it with GPG when you pack it: the installer refuses a package without a signature.';

const COMMON_FILES = {
  'BUILDING.md': BUILDING,
  '.gitattributes': `# A script with Windows line ends does not start on Linux.\n${['payload/bin', 'scripts', 'services'].map((folder) => `${folder}/** text=auto eol=lf\n`).join('')}`,
};

export const installPathFor = (name: string): string =>
  notShared.accepts?.(`/opt/${name}`) ? `/opt/${name}` : `/opt/${name}-app`;

const base = ({ slug, title }: Names): Table => ({
  version: '1.0',
  name: slug,
  package_version: '0.1.0',
  install_scope: 'system',
  install_path: installPathFor(slug),
  display_name: title,
  entry: slug,
});

export const starter: Starter = {
  nextStep: NEXT_STEP,
  create: ({ slug, title }) => ({
    manifest: { ...base({ slug, title }), desktop: { categories: ['Utility'] } },
    files: { [`payload/bin/${slug}`]: `${SHELL_SCRIPT}echo '${title}'\n`, ...COMMON_FILES },
  }),
};

export const service: Starter = {
  variant: 'service',
  nextStep: NEXT_STEP,
  create: ({ slug, title }) => ({
    manifest: { ...base({ slug, title }), service: true },
    files: {
      [`payload/bin/${slug}`]: `${SHELL_SCRIPT}echo '${title} is running'\nexec sleep infinity\n`,
      [`services/${slug}.service`]: unitText(title, `${FILLED}/bin/${slug}`, 'multi-user'),
      ...COMMON_FILES,
    },
  }),
};
