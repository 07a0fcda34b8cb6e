import { titleCase } from '../../base/names';
import type { Starter } from '../../core/format';
import { SHELL_SCRIPT } from './layout';
import { notShared } from './rules/install-path-shared';

export const starter: Starter = {
  create: (slug) => ({
    manifest: {
      version: '1.0',
      name: slug,
      package_version: '0.1.0',
      install_scope: 'system',
      install_path: notShared.accepts?.(`/opt/${slug}`) ? `/opt/${slug}` : `/opt/${slug}-app`,
      display_name: titleCase(slug),
      entry: slug,
      desktop: { categories: ['Utility'] },
    },
    files: { [`payload/bin/${slug}`]: `${SHELL_SCRIPT}echo '${titleCase(slug)}'\n` },
  }),
};
