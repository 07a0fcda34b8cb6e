import { stringAt } from '../../../analysis/cursor';
import type { CodeSupport, NameInScript } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import { CORE_APPS } from '../host';
import { HOST_CALLS } from './api';
import { sourceOf } from './code';
import { DECLARATIONS } from './declarations';

function nameAt(context: Context, path: string, offset: number): NameInScript | undefined {
  const code = sourceOf(context)?.code;
  const found = code && stringAt(code, path, offset, HOST_CALLS);
  if (!found) return undefined;
  const { span, text } = found;
  const sites = context.manifest.root.at('extends').items.map((extension) => extension.at('app'));
  const extended = sites.flatMap((site) => site.text ?? []);
  const choices = [...new Set([...extended, ...CORE_APPS])].map((value) => ({
    value,
    doc: `A core app, which this package ${extended.includes(value) ? 'extends' : 'does not extend'}.`,
  }));
  return { span, text, choices, site: sites.find((site) => site.text === text) };
}

export const codeSupport: CodeSupport = {
  endings: ['js', 'mjs'],
  declarations: DECLARATIONS,
  hasScript: (context, path) => sourceOf(context)?.code.graph.scripts.has(path) === true,
  nameAt,
  // A Geogram script never names anything that the manifest declares.
  uses: () => [],
  traces: () => [],
};
