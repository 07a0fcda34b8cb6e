import { preview } from '../features/preview/preview';
import { sha256 } from '../node/sha256.lazy';
import { renderPage } from '../preview/html';
import type { Preview } from '../preview/model';
import { renderText } from '../preview/text';
import { resultOf } from '../workspace/findings';
import { withArchives } from './archives';
import { choose, chooseFormat, parse } from './arguments';
import { type Command, shown, startRun } from './command';
import { openPackage } from './packages';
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
    const [path] = positionals;
    if (path === undefined) throw new UsageError('Name the manifest to preview, or its folder.');
    return withArchives(invocation, [path], (archives) => {
      const run = startRun(invocation, { isSnapshot: true }, archives);
      const context = openPackage(run, path, format);
      const { findings, unchecked } = resultOf(run.workspace, context);
      terminal.out(render(preview(context, findings, unchecked), terminal));
      return 0;
    });
  },
};
