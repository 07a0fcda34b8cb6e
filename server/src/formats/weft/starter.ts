import { fromBase64 } from '../../base/bytes';
import { escapeHtml } from '../../base/html';
import { words } from '../../base/names';
import type { Starter } from '../../core/format';
import { MODULE } from './rules/module-name';
import component from './starter-component.json';

export const starterComponent = (): Uint8Array => fromBase64(component.base64);

export const page = (name: string): string =>
  `<!doctype html>\n<html lang="en">\n  <meta charset="utf-8" />\n  <title>${escapeHtml(name)}</title>\n  <h1>${escapeHtml(name)}</h1>\n</html>\n`;

const BUILDING = `# Building

\`${MODULE}\` is built from \`app.wat\`. It tells the host that it is ready, and then sleeps, since the host closes the
window when the module exits.

Replace it with your own component. In Rust, build for the target \`wasm32-wasip2\`:

\`\`\`sh
rustup target add wasm32-wasip2
cargo build --release --target wasm32-wasip2
cp target/wasm32-wasip2/release/*.wasm ${MODULE}
\`\`\`

In JavaScript, use jco. The host has no \`wasi:http\`, so leave that out:

\`\`\`sh
npx --package @bytecodealliance/jco jco componentize app.js --wit wit --disable http --out ${MODULE}
\`\`\`

The world in \`wit\` must export \`wasi:cli/run\`, and import the parts of \`weft:app\` that the code uses.

Within 30 seconds of its start it must call \`ready\` of \`weft:app/notify\`, or write the line \`READY\` to its standard
output. Then it must keep running.

## The page

The page talks to the module's \`weft:app/ipc\` in text, through \`window.weftIpc\`: \`send(text)\` sends, and \`onmessage\` receives.

The host opens the page by \`file://\`, so every path in it must be relative. A module script does not load from there.
With Vite, set \`base: './'\` and build one classic script, as Waybill's manual shows under Packing.
`;

export const starter: Starter = {
  nextStep: `BUILDING.md says how to replace ${MODULE} with your own component.`,
  create: ({ slug, title }) => ({
    manifest: {
      package: { id: `org.example.${words(slug).join('')}`, name: title, version: '0.1.0' },
      runtime: { module: MODULE },
      ui: { entry: 'ui/index.html' },
    },
    files: {
      [MODULE]: starterComponent(),
      'app.wat': component.source,
      'ui/index.html': page(title),
      'BUILDING.md': BUILDING,
    },
  }),
};
