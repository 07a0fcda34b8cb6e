import { child } from '../base/paths';
import type { Manifest } from '../core/manifest';
import { preview } from '../features/preview';
import { sha256 } from '../node/sha256.lazy';
import { renderPage } from '../preview/html';
import type { Preview } from '../preview/model';
import { renderText } from '../preview/text';
import type { Snapshot } from '../workspace/snapshot';
import { choose, chooseFormat, parse } from './arguments';
import { collect } from './collect';
import { absolute, type Command, shown, startRun } from './command';
import { type Terminal, toJson, UsageError } from './terminal';

const RENDERERS = new Map<string, (model: Preview, terminal: Terminal) => string>([
  ['text', (model, { colours }) => renderText(model, colours.bold)],
  [
    'json',
    (model, terminal) =>
      toJson(model, (key, value: unknown) =>
        key === 'path' && typeof value === 'string' ? shown(terminal, value) : value,
      ),
  ],
  ['html', (model) => renderPage(model, sha256)],
]);

/** The file that PATH means: itself, or the one manifest that is directly in it. */
function manifestPath(snapshot: Snapshot, path: string, terminal: Terminal): string {
  const listing = snapshot.disk.list(path);
  if (!listing) return path;
  const candidates = [...snapshot.workspace.fileNames]
    .filter((name) => listing.has(name))
    .map((name) => child(path, name));
  const [only, second] = candidates.length > 1 ? candidates.filter((each) => snapshot.load(each)) : candidates;
  if (!only || second) {
    throw new UsageError(
      `${shown(terminal, path)} holds ${second ? 'several manifests' : 'no manifest'}. Name the file to preview.`,
    );
  }
  return only;
}

export const previewCommand: Command = {
  usage: 'preview PATH',
  summary: 'Show what the host makes of a manifest',
  options: [
    '--format text|json|html           How to show it',
    '--flavour NAME                    Take the file as this flavour, without detection',
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, { format: { type: 'string' }, flavour: { type: 'string' } }, 1);
    const render = choose('a preview format', values.format ?? 'text', RENDERERS);
    const format = values.flavour === undefined ? undefined : chooseFormat(values.flavour, formats);
    if (positionals[0] === undefined) throw new UsageError('Name the manifest to preview, or its folder.');

    const run = startRun(invocation);
    const { snapshot } = run;
    const path = manifestPath(snapshot, absolute(terminal, positionals[0]), terminal);
    const found: Manifest[] = [];
    const notes = collect(
      run,
      { files: [path], folders: [], matched: [] },
      { format, take: (each) => found.push(each) },
    );
    const [manifest] = found;
    if (!manifest) throw new UsageError(notes.join(' '));
    const context = snapshot.contextOf(manifest);
    terminal.out(render(preview(context, snapshot.check(context)), terminal));
    return 0;
  },
};
