import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const url = 'https://archbase-workspace.dev/schemas/manifest.v1.json';

// VS Code warns only while downloads are on. To get the warning with none tried, the URL gets a schema that it refuses.
const settings = {
  'json.schemaDownload.enable': true,
  'json.schemas': [{ url, schema: { $schema: 'http://json-schema.org/draft-03/schema#' } }],
};
const session = withEditor(async () => ({ settings }));

test('the warning about a schema that cannot be loaded is ended by a setting', async () => {
  const name = 'archbase-reading-list/manifest.json';
  session.write(name, session.read(name).replace('{', `{\n  "$schema": "${url}",`));
  await session.openWithProblems(name);
  await eventually(session.rows).toEqual([expect.stringMatching(/Draft-03 schemas are not supported/)]);
  await session.editor.select('archbase-workspace');
  await session.editor.applyFix('Stop VS Code from loading this schema');
  await eventually(session.rows).toEqual([]);
  expect(JSON.parse(session.read('.vscode/settings.json'))).toEqual({ 'json.schemas': [{ url, schema: {} }] });
});
