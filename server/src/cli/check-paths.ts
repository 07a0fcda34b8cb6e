import { byPath } from '../base/paths';
import { Manifest, type Storage } from '../core/manifest';
import type { Question } from '../workspace/package-index';
import type { Snapshot } from '../workspace/snapshot';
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

function check(snapshot: Snapshot, manifest: Manifest): Checked {
  const { path, format, document, storage } = manifest;
  const asked: Question[] = [];
  return {
    path,
    format,
    text: document.text,
    storage,
    asked,
    findings: snapshot.check(snapshot.contextOf(manifest, asked)),
  };
}

/**
 * Checks each manifest as it is read and keeps only its text, since ten thousand trees would fill the memory.
 * One that asked about a name which a later manifest has is checked once more.
 */
export function checkPaths(run: Run, targets: Targets, options: Omit<Collector, 'take'>): Outcome {
  const { snapshot, terminal } = run;
  const checked: Checked[] = [];
  const notes = collect(run, targets, { ...options, take: (manifest) => checked.push(check(snapshot, manifest)) });

  const files = checked.map((file, done) => {
    const { path, format, text, storage, asked } = file;
    if (!asked.some((question) => snapshot.workspace.index.hasMoreFor(question))) return file;
    terminal.progress(() => `Comparing… ${done} of ${checked.length}`);
    return check(snapshot, new Manifest(path, format, format.syntax.parse(text), storage));
  });
  return { files: files.sort(byPath), notes };
}
