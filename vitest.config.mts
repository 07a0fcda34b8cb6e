import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], testTimeout: number, env = {}) => ({
  extends: true as const,
  test: { name, include, testTimeout, hookTimeout: testTimeout, env },
});

export default defineConfig({
  // The JSON service's ES modules import each other without file endings, which only a bundler follows.
  test: {
    server: { deps: { inline: ['vscode-json-languageservice'] } },
    css: true,
    // No test changes a module, and a rule's few cases take less time than loading the engine anew.
    isolate: false,
    projects: [
      project(
        'unit',
        [
          'test/{base,engine,analysis,document,libraries,rules,formats,check,features,workspace,lsp,cli,client,fuzz,product}/**/*.test.ts',
        ],
        120_000 * Number(process.env.FUZZ_SCALE ?? 1),
      ),
      project('virtual', ['test/lsp/*.test.ts'], 120_000, { WAYBILL_TEST_FILES: 'virtual' }),
      project('editor', ['test/editor/*.test.ts'], 120_000),
      project('install', ['test/install/*.test.ts'], 900_000),
      project('tools', ['test/tools/*.test.ts'], 300_000),
      project('windows', ['test/windows/*.test.ts'], 120_000),
      project('helix', ['test/helix/*.test.ts'], 60_000),
      project('neovim', ['test/neovim/*.test.ts'], 60_000),
    ],
  },
});
