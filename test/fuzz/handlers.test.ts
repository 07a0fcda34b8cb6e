import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver/node';
import { Client } from '../support/client';
import { ALL, filesIn, pointersOf, textOf, vary } from '../support/packages';
import { holds, mangled } from './budget';

function* rangesIn(value) {
  if (typeof value !== 'object' || value === null) return;
  if (value.start?.line !== undefined) yield value;
  // A place in another file is measured against another text.
  const elsewhere = value.uri ?? value.path ?? value.textDocument?.uri;
  if (!elsewhere || /\/a\/(?:manifest|tlfsuite|wapp)\./.test(elsewhere)) {
    for (const child of Object.values(value)) yield* rangesIn(child);
  }
}

test.each(ALL)('every request about a damaged $format.id manifest is answered, inside the document', async (pkg) => {
  const path = `/w/a/${pkg.format.fileName}`;
  const uri = `file://${path}`;
  const client = await Client.start(filesIn('/w/a', pkg), {
    settings: { waybill: { flavours: { '**': pkg.format.id } } },
  });
  client.open(path);
  const odd = fc.constantFrom(
    0,
    -1.5,
    '',
    'constructor',
    '__proto__',
    '\ud800',
    true,
    [],
    [[]],
    [{}],
    {},
    { toString: 1 },
  );
  const misvalued = fc
    .tuple(fc.constantFrom(...pointersOf(pkg.data)), odd)
    .map(([pointer, value]) => textOf(vary(pkg, { [pointer]: value })));

  const property = fc.asyncProperty(
    fc.oneof(mangled([textOf(pkg)]), misvalued),
    fc.nat(200),
    fc.nat(60),
    async (text, row, character) => {
      const lines = text.split(/\r\n|\r|\n/);
      const position = { line: row % (lines.length + 1), character };
      const range = { start: { line: 0, character: 0 }, end: { line: lines.length, character: 0 } };
      const unlessRefused = (error) => (error.code === LSPErrorCodes.RequestFailed ? null : Promise.reject(error));
      client.change(path, text);
      const answers = await Promise.all([
        ...['completion', 'hover', 'definition', 'prepareRename', 'documentLink', 'documentSymbol', 'foldingRange'].map(
          (method) => client.ask(method, path, { position }),
        ),
        client.ask('references', path, { position, context: { includeDeclaration: true } }),
        client.ask('rename', path, { position, newName: 'renamed' }).catch(unlessRefused),
        client.ask('codeAction', path, { range, context: { diagnostics: [], only: ['quickfix', 'source'] } }),
        ...['preview', 'status', 'packages', 'bumps'].map((method) =>
          client.request(`waybill/${method}`, { uri }).catch(unlessRefused),
        ),
      ]);
      const isInside = (place) => place.character <= lines[place.line]?.length;
      const isOrdered = ({ start, end }) => (end.line - start.line || end.character - start.character) >= 0;
      expect(
        [...rangesIn([answers, client.published.get(uri)])].filter(
          (each) => !isInside(each.start) || !isInside(each.end) || !isOrdered(each),
        ),
      ).toEqual([]);
      expect(client.paramsOf('window/logMessage')).toEqual([]);
      client.publications.length = 0;
    },
  );
  await holds(120, property);
});
