// The service's parser alone. Its public entry would load the validator and every built-in schema too.
declare module 'vscode-json-languageservice/lib/esm/parser/jsonParser.js' {
  import type { JSONDocument, TextDocument } from 'vscode-json-languageservice';

  export function parse(document: TextDocument): JSONDocument;
}
