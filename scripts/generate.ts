// Writes every file that is derived from the code. With --check it writes nothing, and fails if one is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { jsonSchemas } from '../server/src/cli/schema';
import { formats } from '../server/src/formats';
import { fileNames, packageManifest } from './generate/contributions';
import { formatPage } from './generate/format-page';
import { materialIcons } from './generate/icons';
import { rulesPage } from './generate/rules-page';

const outputs = new Map<string, string | object>([
  ...Array.from(jsonSchemas(formats), ([name, schema]) => [`schemas/${name}.schema.json`, schema()] as const),
  ...formats.map((each) => [`docs/formats/${each.id}.md`, formatPage(each)] as const),
  ['docs/rules.md', rulesPage(formats)],
  ['server/src/data/material-icons.json', materialIcons()],
  ['client/src/file-names.json', fileNames(formats)],
  ['package.json', packageManifest(formats)],
]);

async function main(isCheck: boolean): Promise<void> {
  for (const [filepath, content] of outputs) {
    const source = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
    const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
    if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
    if (isCheck) {
      console.error(`${filepath} is stale. Run "npm run generate".`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, text);
    }
  }
}

void main(process.argv.includes('--check'));
