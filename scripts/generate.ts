// Writes every file that is derived from the code. With --check it writes nothing, and fails if one is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { jsonSchemas } from '../server/src/cli/schema';
import { toJson } from '../server/src/cli/terminal';
import { formats } from '../server/src/formats';
import { components } from './generate/components';
import { packageManifest, signs } from './generate/contributions';
import { exampleFiles } from './generate/example-files';
import { formatPage } from './generate/format-page';
import { materialIcons } from './generate/icons';
import { ruleExamples } from './generate/rule-examples';
import { plainRulePages, rulesPage } from './generate/rules-page';
import { formatsStep } from './generate/walkthrough';

const outputs = async (): Promise<(readonly [path: string, content: string | object])[]> => [
  ...(await components()),
  ...exampleFiles(formats),
  ...Array.from(jsonSchemas(formats), ([name, schema]) => [`schemas/${name}.schema.json`, toJson(schema())] as const),
  ...formats.map((each) => [`docs/formats/${each.id}.md`, formatPage(each)] as const),
  ['docs/rules.md', rulesPage(formats, await ruleExamples(formats))],
  ['server/src/data/rule-pages.json', plainRulePages(formats, await ruleExamples(formats))],
  ['media/walkthrough/create.md', formatsStep(formats)],
  ['server/src/data/material-icons.json', materialIcons()],
  ['client/src/signs.json', signs(formats)],
  ['package.json', packageManifest(formats)],
];

async function bytesOf(filepath: string, content: string | object): Promise<Uint8Array> {
  if (content instanceof Uint8Array) return content;
  const source = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
  return Buffer.from(await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

async function main(isCheck: boolean): Promise<void> {
  for (const [filepath, content] of await outputs()) {
    const bytes = await bytesOf(filepath, content);
    if (existsSync(filepath) && readFileSync(filepath).equals(bytes)) continue;
    if (isCheck) {
      console.error(`${filepath} is stale. Run "npm run generate".`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, bytes);
    }
  }
}

void main(process.argv.includes('--check'));
