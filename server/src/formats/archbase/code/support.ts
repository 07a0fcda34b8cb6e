import { isOneOf } from '../../../analysis/api';
import { stringAt } from '../../../analysis/cursor';
import { declaredNames } from '../../../core/choices';
import type { CodeSupport, NameInScript } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import type { Fix } from '../../../core/fix';
import { sitesOf } from '../../../core/symbols';
import { PERMISSIONS } from '../shell';
import { command, setting } from '../symbols';
import { EXECUTIONS, HANDLERS, REQUESTS, SDK_API, SETTING_CALLS } from './api';
import { sourceOf } from './code';
import { DECLARATIONS } from './declarations';
import { codeUses } from './names';
import { tracesOf } from './traces';
import { fixesToDeclare } from './undeclared';

const CALLS = [...HANDLERS, ...EXECUTIONS, ...SETTING_CALLS, ...REQUESTS];

function nameAt(context: Context, path: string, offset: number): NameInScript | undefined {
  const code = sourceOf(context)?.code;
  const found = code && stringAt(code, path, offset, CALLS);
  if (!found) return undefined;
  const { manifest } = context;
  const { span, text } = found;
  if (isOneOf(REQUESTS, found.path)) {
    const asked = manifest.root.at('permissions');
    const choices = PERMISSIONS.toSorted(
      (a, b) => Number(asked.texts.includes(b.value)) - Number(asked.texts.includes(a.value)),
    );
    return { span, text, choices, site: asked.items.find((item) => item.text === text) };
  }
  const kind = isOneOf(SETTING_CALLS, found.path) ? setting : command;
  const choices = declaredNames(context, kind);
  if (!isOneOf(HANDLERS, found.path)) return { span, text, kind, choices };
  const own = new Set(sitesOf(manifest, command, 'declaration').map(({ name }) => name));
  const fixes = (): Fix[] =>
    text === '' || choices.some(({ value }) => value === text) ? [] : fixesToDeclare(command, text, context);
  return { span, text, kind, fixes, choices: choices.filter(({ value }) => own.has(value)) };
}

export const codeSupport: CodeSupport = {
  endings: ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'],
  hint: SDK_API.hint,
  declarations: DECLARATIONS,
  hasScript: (context, path) => sourceOf(context)?.code.graph.scripts.has(path) === true,
  nameAt,
  uses: codeUses,
  traces: tracesOf,
};
