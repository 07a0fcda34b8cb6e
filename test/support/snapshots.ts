// Writes findings and their fixes as text for a reviewer to read. `npm run test:update` renews the files.
import { basename } from 'node:path';
import { structuredPatch } from 'diff';
import { expect } from 'vitest';
import { MIB, printable, shorten } from '../../server/src/base/wording';
import { redact } from '../../server/src/core/format';
import { ifRead } from '../../server/src/core/package-files';
import { applyEdits } from '../../server/src/document/text-edit';

const MAX_LINE = 120;

const shortPath = (path) => path.replace(/^\/w\/(?:sample\/)?/, '');
const shown = (line) => printable(shorten(line, MAX_LINE));

function excerpt(text, { start, end }) {
  const line = text.split('\n')[start.line] ?? '';
  const before = shown(line.slice(0, start.character));
  const marked = shown(line.slice(start.character, end.line === start.line ? end.character : undefined));
  return [`  | ${shown(line)}`.trimEnd(), `  | ${' '.repeat(before.length)}${'^'.repeat(marked.length || 1)}`];
}

/** A place in another file, with the text that it marks. */
function place(label, { path, range, message }, { files }) {
  const line = ifRead(files.text(path, MIB))?.split('\n')[range.start.line] ?? '';
  const marked = line.slice(
    range.start.character,
    range.end.line === range.start.line ? range.end.character : undefined,
  );
  return `  ${label} ${shortPath(path)}:${range.start.line + 1}${marked && ` «${shown(marked)}»`}: ${message}`;
}

function diff(before, after) {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 0 });
  return hunks.flatMap(({ oldStart, lines }) => [`    @${oldStart}`, ...lines.map((line) => `    ${shown(line)}`)]);
}

function describeFix(fix, manifest, isSafe) {
  const { text } = manifest.document;
  return [
    `  ${isSafe ? 'Safe fix' : 'Fix'}: ${fix.title}`,
    ...diff(text, applyEdits(text, manifest.write(fix.edits ?? []))),
    ...(fix.files ?? []).flatMap(({ path, before, edits }) => [
      `    ${before === undefined ? 'creates' : 'changes'} ${shortPath(path)}`,
      ...diff(before ?? '', applyEdits(before ?? '', edits)),
    ]),
  ];
}

function describeFinding(finding, { manifest, context }) {
  const { rule, severity, pointer, hostCode, message, range, related, safe } = finding;
  const offered = finding.fixes();
  const candidates = finding.candidates().map(({ title }) => title);
  return [
    [`${severity}[${rule.id}]`, pointer, hostCode && `(${hostCode})`].filter(Boolean).join(' '),
    `  ${message}`,
    ...excerpt(redact(manifest.format, manifest.document.text), range),
    ...related.map((each) => place('Related', each, context)),
    ...finding.causes().map((each) => place('In script', each, context)),
    ...offered.flatMap((fix) => describeFix(fix, manifest, safe && fix.title === candidates[0])),
    // The trial drops a broken fix without a word, so the snapshot names it.
    ...candidates.filter((title) => !offered.some((fix) => fix.title === title)).map((title) => `  Dropped: ${title}`),
  ];
}

/** `cases` are pairs of a title and a result of `checked`. The file lies in `snapshots/`, beside the running test. */
export function expectSnapshot(rule, cases) {
  const file = basename(expect.getState().testPath, '.test.ts');
  const blocks = cases.map(([title, result]) =>
    [`## ${title}`, ...result.findings.flatMap((finding) => describeFinding(finding, result))].join('\n'),
  );
  return expect(`${blocks.join('\n\n')}\n`).toMatchFileSnapshot(
    `snapshots/${file}${file === rule ? '' : `.${rule}`}.snap`,
  );
}
