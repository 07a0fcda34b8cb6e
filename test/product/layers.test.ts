import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

test.each([
  ['core/a.ts', 'fs', true],
  ['core/a.ts', 'node:fs', true],
  ['core/a.ts', 'child_process', true],
  ['core/a.ts', '../rules/syntax', true],
  ['core/a.ts', '../base/paths', false],
  ['formats/int/a.ts', '../weft/schema', true],
  ['formats/int/rules/a.ts', '../../weft/schema', true],
  ['formats/int/rules/a.ts', '../schema', false],
  ['features/a.ts', '../formats/int/schema', true],
  ['workspace/a.ts', '../git/program/git.lazy', true],
  ['cli/a.ts', '../git/program/git.lazy', false],
])('%s importing %s is refused: %s', async (file, module, isRefused) => {
  const [{ messages }] = await eslint.lintText(`import '${module}';\n`, { filePath: `server/src/${file}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isRefused ? ['no-restricted-imports'] : []);
});
