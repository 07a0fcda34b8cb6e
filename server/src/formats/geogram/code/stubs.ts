// The JavaScript that fixes write.
import { javaScriptReader } from '../../../analysis/parse/javascript.lazy';
import { isFailure } from '../../../analysis/parse/module';
import type { Site } from '../../../core/site';
import { runToEnd } from '../../../engine/steps';
import { demandsOf } from './demands';

// `render` must return a layout widget.
const bodyOf = (name: string): string =>
  name === 'render' ? "{\n  return { type: 'Column', children: [] };\n}" : '{}';

/** A reserved word such as `delete` can name an export, but not a function. */
export const canNameFunction = (name: string): boolean =>
  !isFailure(runToEnd(javaScriptReader.module(`function ${name}() {}`)));

export const stubOf = (name: string): string =>
  canNameFunction(name)
    ? `export ${name === 'init' || name === 'main' ? 'async ' : ''}function ${name}() ${bodyOf(name)}\n`
    : `function ${name}Hook() {}\nexport { ${name}Hook as ${name} };\n`;

/** A new script with every export that the manifest expects of the file that `site` names. */
export function scriptFor(site: Site): string {
  const plain = (path: string | undefined): string | undefined => path?.replace(/^\.\//, '');
  const names = demandsOf(site.root).flatMap(({ script, name }) =>
    plain(script.text) === plain(site.text) ? (name ?? []) : [],
  );
  return [...new Set(names)].map(stubOf).join('\n');
}
