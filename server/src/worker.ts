// The server in a browser. It has no disk, so the extension reads and writes for it.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { formats } from './formats';
import { serve } from './lsp/server';

declare const self: ConstructorParameters<typeof BrowserMessageReader>[0];

// The extension opens its own copy of the page, so the path only has to be there.
serve(createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self)), {
  formats,
  rulesPage: '/docs/rules.md',
});
