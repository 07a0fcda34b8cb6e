import type { Fix } from '../../core/fix';
import { insertAt, replace, type TextEdit } from '../../document/text-edit';

// Mends the start of a script, and leaves it in the language that it is in.

const BY_ENDING: Partial<Record<string, string>> = {
  bash: 'bash',
  zsh: 'zsh',
  py: 'python3',
  js: 'node',
  mjs: 'node',
  cjs: 'node',
  pl: 'perl',
  rb: 'ruby',
};
const BY_FIRST_LINE: readonly (readonly [RegExp, string])[] = [
  [/^(?:(?:const|let|var) .*=|import .*["']|require\(|console\.|["']use strict)/, 'node'],
  [/^(?:import \w|from [\w.]+ import |def \w+\(|print\()/, 'python3'],
  [/^(?:use (?:strict|warnings)|my [$@%])/, 'perl'],
];
const SHELL_START =
  /^(?:\w+=|(?:set|echo|printf|cd|mkdir|cp|mv|ln|rm|chmod|chown|touch|install|export|exit|true|if|for|case|systemctl)\b|$)/;
const BASH_ONLY =
  /\[\[ |\bfunction \w|\w=\(|<<<|[<>]\(|&>|\$'|\bpipefail\b|\$\{!|\$\{\w+(?:\[|\/|\^|,|:\d)|\{\w*(?:,|\.\.)[^{}\s]*\}|(?<!\$)\(\(| == |\becho -e|\$\{?(?:BASH|EUID|UID|RANDOM)|(?:^|[\s;])(?:source|declare|typeset|shopt|pushd|mapfile|readarray|let)\s/;

/** Undefined if the language cannot be told. */
function shebangFor(path: string, text: string): string | undefined {
  const ending = /\.(\w+)$/.exec(path)?.[1];
  const first = /^[ \t]*(?!#|\/\/)(\S.*)/m.exec(text)?.[1] ?? '';
  const interpreter = BY_ENDING[ending ?? ''] ?? BY_FIRST_LINE.find(([pattern]) => pattern.test(first))?.[1];
  if (interpreter) return `#!/usr/bin/env ${interpreter}`;
  if (ending !== 'sh' && (ending !== undefined || !SHELL_START.test(first))) return undefined;
  return BASH_ONLY.test(text) ? '#!/usr/bin/env bash' : '#!/bin/sh';
}

function mendStart(path: string, text: string): { title: string; edits: TextEdit[] } | undefined {
  if (text.startsWith('#!')) return { title: "End the script's lines with LF", edits: [] };
  const slip = /^(?:# ?!?|!#?)(?= ?\/(?:usr\/)?bin\/)/.exec(text)?.[0];
  if (slip) return { title: 'Start the script with "#!"', edits: [replace({ start: 0, end: slip.length }, '#!')] };
  const own = /^[ \t]*(#!.*)(?:\r?\n)?/m.exec(text);
  const above = text.slice(0, own?.index ?? 0);
  // Below a quote or a here-document, the line may belong to a file that the script writes.
  if (own && !/<<|["'`]/.test(above.replace(/^[ \t]*#.*/gm, ''))) {
    const line = { start: above.trim() === '' ? 0 : own.index, end: own.index + own[0].length };
    return { title: 'Move "#!" to the start', edits: [insertAt(0, `${own[1] ?? ''}\n`), replace(line, '')] };
  }
  const shebang = /^#!/m.test(text) && !/<</.test(above) ? undefined : shebangFor(path, text);
  return shebang === undefined
    ? undefined
    : { title: `Start the script with ${shebang}`, edits: [insertAt(0, `${shebang}\n`)] };
}

export function startFixes(path: string, text: string): Fix[] {
  const start = text.includes('\0') ? undefined : mendStart(path, text);
  if (!start) return [];
  const lineEnds = Array.from(text.matchAll(/\r\n?/g), ({ 0: found, index }) =>
    replace({ start: index, end: index + found.length }, '\n'),
  );
  const edits = [
    ...start.edits,
    ...lineEnds.filter((each) => !start.edits.some((edit) => edit.start <= each.start && each.start < edit.end)),
  ];
  return edits.length > 0
    ? [{ title: start.title, files: [{ path, before: text, edits, endsLinesWithLf: lineEnds.length > 0 }] }]
    : [];
}
