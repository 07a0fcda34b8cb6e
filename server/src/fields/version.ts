import type { TextSchema } from '../core/meaning';
import { isVersion } from '../rules/semver';
import { isVersionRange } from '../rules/version-range';
import { type More, text } from './basic';

export const version = (doc: string, form: 'plain' | 'semver', more?: More): TextSchema =>
  text(doc, [isVersion(form)], { sample: '0.1.0', ...more });

export const versionRange = (doc: string, more?: More): TextSchema =>
  text(doc, [isVersionRange], { sample: '^1.0.0', ...more });
