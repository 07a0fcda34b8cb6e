// The kinds of field that the manifest, its hooks and its translations share.
import type { TextSchema } from '../../core/meaning';
import { type More, text } from '../../fields/basic';
import { insidePackage } from '../../fields/path';
import { fileMissing } from '../../rules/file-missing';
import { matches } from '../../rules/invalid-format';
import { notEmpty } from '../../rules/invalid-value';
import { atMost } from '../../rules/too-long';
import { scriptFor } from './code/stubs';

export const name = (doc: string, more?: More): TextSchema => text(doc, [notEmpty, atMost(64)], more);

export const description = (doc: string, more?: More): TextSchema => text(doc, [notEmpty, atMost(256)], more);

const isScript = matches(/\.js$/, {
  noun: 'a script',
  demand: 'the path of a ".js" file',
  respell: (path) => [
    `${path
      .trim()
      .replace(/[?#].*/, '')
      .replace(/\.\w*$/, '')}.js`,
  ],
});

export const script = (doc: string, more?: More): TextSchema =>
  text(doc, [...insidePackage('any'), isScript], {
    file: {
      rule: fileMissing,
      consequence: 'the installer refuses the package',
      extensions: ['.js'],
      starter: scriptFor,
    },
    ...more,
  });
