import { escapeHtml } from '../../base/html';
import { titleCase, words } from '../../base/names';
import type { Starter } from '../../core/format';
import { MODULE } from './rules/module-name';

export const WASM_SIGNATURE = [0x00, 0x61, 0x73, 0x6d];
/** What follows the signature in a component, where a core module has its version. */
export const COMPONENT_HEADER = [...WASM_SIGNATURE, 0x0d, 0x00, 0x01, 0x00];

export const page = (name: string): string =>
  `<!doctype html>\n<html lang="en">\n  <meta charset="utf-8" />\n  <title>${escapeHtml(name)}</title>\n  <h1>${escapeHtml(name)}</h1>\n</html>\n`;

const README = `\`${MODULE}\` is an empty WebAssembly component, so that the package is whole. Replace it with your build,
which must write the line \`READY\` to its standard output within 30 seconds of its start.
`;

export const starter: Starter = {
  create: (slug) => ({
    manifest: {
      package: { id: `org.example.${words(slug).join('')}`, name: titleCase(slug), version: '0.1.0' },
      runtime: { module: MODULE },
      ui: { entry: 'ui/index.html' },
    },
    files: {
      [MODULE]: Uint8Array.from(COMPONENT_HEADER),
      'ui/index.html': page(titleCase(slug)),
      'BUILDING.md': README,
    },
  }),
};
