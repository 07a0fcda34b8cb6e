import { byPath } from '../base/paths';
import type { Format } from '../core/format';
import { Manifest, type Storage } from '../core/manifest';
import type { Question } from '../workspace/package-index';
import type { Survey } from '../workspace/survey';
import { collect } from './collect';
import { fixFile } from './fix';
import type { FileReport } from './report/report';
import type { Terminal } from './terminal';

interface Checked extends FileReport {
  readonly storage: Storage;
  readonly asked: readonly Question[];
}

export interface Outcome {
  readonly files: readonly FileReport[];
  readonly notes: readonly string[];
  readonly fixed: number;
}

function check(survey: Survey, manifest: Manifest): Checked {
  const { path, format, document, storage } = manifest;
  const asked: Question[] = [];
  return {
    path,
    format,
    text: document.text,
    storage,
    asked,
    findings: survey.check(survey.contextOf(manifest, asked)),
  };
}

/**
 * Checks each manifest as it is read and keeps only its text, since ten thousand trees would fill the memory.
 * One that asked about a name which a later manifest has is checked once more.
 */
export function checkPaths(
  survey: Survey,
  paths: readonly string[],
  terminal: Terminal,
  options: { format: Format | undefined; fix: boolean },
): Outcome {
  const checked: Checked[] = [];
  let fixed = 0;
  const fix = (manifest: Manifest): Manifest => {
    const result = fixFile(survey, manifest, terminal);
    fixed += result.fixed;
    return result.manifest;
  };
  const notes = collect(survey, paths, terminal, {
    format: options.format,
    prepare: options.fix ? fix : undefined,
    take: (manifest) => checked.push(check(survey, manifest)),
  });

  const files = checked.map((file, done) => {
    const { path, format, text, storage, asked } = file;
    if (!asked.some((question) => survey.workspace.index.hasMoreFor(question))) return file;
    terminal.progress(() => `Comparing… ${done} of ${checked.length}`);
    return check(survey, new Manifest(path, format, format.syntax.parse(text), storage));
  });
  return { files: files.sort(byPath), notes, fixed };
}
