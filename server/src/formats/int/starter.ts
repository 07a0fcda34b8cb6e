import type { Starter } from '../../core/format';
import { SHELL_SCRIPT } from './layout';
import { notShared } from './rules/install-path-shared';

const BUILDING = `# Building

\`int-pack validate manifest.json\` is the installer's own check of the manifest.

The package must be signed. The installer first verifies a GPG signature, embedded or in \`<file>.int.sig\` beside the
package, and refuses a package without one.
`;

export const starter: Starter = {
  nextStep:
    'Sign it with GPG when you pack it, by "waybill pack --sign": the installer refuses a package without a signature.',
  create: ({ slug, title }) => ({
    manifest: {
      version: '1.0',
      name: slug,
      package_version: '0.1.0',
      install_scope: 'system',
      install_path: notShared.accepts?.(`/opt/${slug}`) ? `/opt/${slug}` : `/opt/${slug}-app`,
      display_name: title,
      entry: slug,
      desktop: { categories: ['Utility'] },
    },
    files: { [`payload/bin/${slug}`]: `${SHELL_SCRIPT}echo '${title}'\n`, 'BUILDING.md': BUILDING },
  }),
};
