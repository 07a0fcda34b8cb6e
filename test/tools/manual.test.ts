// Takes every code block of the manual, parses it, and runs the commands in it.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { filesIn, int, sourced, weft } from '../support/packages';
import { scratch } from '../support/scratch';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'client/details.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md') && name !== 'rules.md')
    .map((name) => `docs/${name}`),
];

const BLOCKS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^( *)```(\w+)\n(.*?)^\1```/gms)].map(
    ({ 1: indent, 2: language, 3: text }) => ({
      page,
      language,
      text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }),
  ),
);

const PARSERS = {
  json: JSON.parse,
  toml: parseToml,
  yaml: parseYaml,
  sh: (text) => execFileSync('bash', ['-n'], { input: text }),
};

test.each(BLOCKS.filter(({ language }) => language in PARSERS))(
  'a $language block of $page parses: %#',
  ({ language, text }) => {
    expect(() => PARSERS[language](text)).not.toThrow();
  },
);

const WORKFLOWS = [
  ...BLOCKS.filter(({ language, text }) => language === 'yaml' && text.includes('uses:')),
  ...readdirSync('.github/workflows').map((name) => ({
    page: name,
    text: readFileSync(`.github/workflows/${name}`, 'utf8'),
  })),
];

test.skipIf(spawnSync('actionlint', ['-version']).error).each(WORKFLOWS)(
  'actionlint accepts a workflow of $page',
  ({ text }) => {
    const { status, stdout } = spawnSync('actionlint', ['-'], { input: text, encoding: 'utf8' });
    expect([stdout, status]).toEqual(['', 0]);
  },
);

/** The shell commands of a block that call Waybill. Those of a CI recipe are the values of `run` and `script`. */
function commandsIn({ language, text }) {
  const scriptsIn = (value, key) =>
    typeof value === 'string'
      ? ['run', 'script'].includes(key)
        ? [value]
        : []
      : Object.entries(value ?? {}).flatMap(([name, each]) => scriptsIn(each, Array.isArray(value) ? key : name));
  const scripts = language === 'yaml' ? scriptsIn(parseYaml(text)) : language === 'sh' ? [text] : [];
  return scripts.flatMap((script) => script.split('\n')).filter((line) => /^(?:npx --no )?waybill /.test(line));
}

const keyring = mkdtempSync(join(tmpdir(), 'waybill-'));
const inKeyring = (command) =>
  execFileSync('sh', ['-c', command], { env: { ...process.env, GNUPGHOME: keyring }, stdio: 'pipe' });
beforeAll(() =>
  ['you', 'release'].forEach((name) =>
    inKeyring(`gpg --batch --passphrase '' --quick-generate-key ${name}@example.org`),
  ),
);
afterAll(() => inKeyring('gpgconf --kill all && rm -r "$GNUPGHOME"'));

const SEED = '07'.repeat(32);
const PRELUDE = `set -euo pipefail
waybill() { "${process.execPath}" "${process.cwd()}/dist/waybill.js" "$@"; }
npx() { shift; "$@"; }
git() { command git -c user.name=Example -c user.email=you@example.org "$@"; }
git init -q && git add -A && git commit -qm first && git tag v1.4.0 && git commit -qm second --allow-empty
`;

/** What a recipe takes for granted: a package of the flavour that it speaks of, in a repository with a tag. */
function filesFor(script) {
  if (script.includes('packages/')) return filesIn('packages/a', int);
  if (/waybill init/.test(script)) return PROJECT;
  return filesIn('.', /weft-sign|printf/.test(script) ? weft : script.includes('types') ? sourced : int);
}

const PROJECT = { 'Cargo.toml': '[package]\nname = "tides"\nversion = "1.0.0"\n', 'payload/bin/tides': '#!/bin/sh\n' };

const RECIPES = BLOCKS.flatMap((block) => {
  const commands = commandsIn(block);
  // Lines that are marked with a flavour are alternatives, and the others are steps.
  const scripts = commands.some((line) => /# (?:INT|WEFT):/.test(line)) ? commands : [commands.join('\n')];
  return scripts.filter(Boolean).map((script) => ({ page: block.page, script }));
});

test.each(RECIPES)('a recipe of $page runs: $script', ({ script }) => {
  const [cwd, HOME] = [scratch(filesFor(script)), scratch({ 'weft-sign.key': SEED })];
  const env = {
    ...process.env,
    HOME,
    GNUPGHOME: keyring,
    SIGNING_KEY: SEED,
    GITHUB_STEP_SUMMARY: join(HOME, 'summary'),
  };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', PRELUDE + script], { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});
