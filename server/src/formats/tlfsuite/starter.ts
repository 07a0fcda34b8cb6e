import type { Starter } from '../../core/format';
import { meets } from '../../core/meaning';
import { isFreeScheme } from './rules/scheme-taken';
import { isScheme } from './schema';

export const isUsableScheme = (scheme: string): boolean => meets(isScheme, scheme) && meets(isFreeScheme, scheme);

export const starter: Starter = {
  nextStep: "Ship it with the app, and register its scheme there: the launcher's links use that.",
  create: ({ slug, title }) => ({
    manifest: {
      id: slug,
      name: title,
      description: `The ${title} app`,
      version: '1.0.0',
      scheme: isUsableScheme(slug) ? slug : `${slug}-app`,
      actions: [{ name: 'open', title: 'Open' }],
    },
    files: {},
  }),
};
