import { byPath } from '../base/paths';
import { Manifest, type Storage } from '../core/manifest';
import type { Question } from '../workspace/package-index';
import type { Survey } from '../workspace/survey';
import { collect, type Collector } from './collect';
import type { Run } from './command';
import type { FileReport } from './report/report';
import type { Targets } from './targets';

interface Checked extends FileReport {
  readonly storage: Storage;
  readonly asked: readonly Question[];
}

export interface Outcome {
  readonly files: readonly FileReport[];
  readonly notes: readonly string[];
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
export function checkPaths(run: Run, targets: Targets, options: Omit<Collector, 'take'>): Outcome {
  const { survey, terminal } = run;
  const checked: Checked[] = [];
  const notes = collect(run, targets, { ...options, take: (manifest) => checked.push(check(survey, manifest)) });

  const files = checked.map((file, done) => {
    const { path, format, text, storage, asked } = file;
    if (!asked.some((question) => survey.workspace.index.hasMoreFor(question))) return file;
    terminal.progress(() => `Comparing… ${done} of ${checked.length}`);
    return check(survey, new Manifest(path, format, format.syntax.parse(text), storage));
  });
  return { files: files.sort(byPath), notes };
}
