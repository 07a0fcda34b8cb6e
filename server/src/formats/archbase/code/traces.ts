import { NamedCalls } from '../../../analysis/calls';
import type { Code } from '../../../analysis/code';
import type { Uncertainty } from '../../../analysis/gaps';
import { mayBe } from '../../../analysis/text';
import { doubtTrace, matchTrace, useTraces } from '../../../analysis/traces';
import { basename } from '../../../base/paths';
import type { Trace } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import type { SymbolUse } from '../../../core/meaning';
import { usesOf } from '../../../core/symbols';
import { appId, command, setting } from '../symbols';
import { scriptsOutside } from './answers';
import { APP_ID_CALLS, EXECUTIONS, HANDLERS, SETTING_CALLS } from './api';
import { entriesOf, readCode } from './code';
import { MANIFEST_NAME, searchText } from './language';

const CALLS = new Map([
  [command, [...HANDLERS, ...EXECUTIONS]],
  [setting, SETTING_CALLS],
]);

/** The app that declares a name surely uses it, so any of its code that was not read may hold a use. */
function doubtsAtHome(code: Code, { kind, name }: SymbolUse): Uncertainty[] {
  const handlers = new NamedCalls(code, HANDLERS);
  const isSpelt = handlers.calls.some(({ argument }) =>
    argument?.values.some((value) => value.isExact && mayBe(value, name)),
  );
  const unknown = kind === command && !isSpelt ? handlers.uncertain.find((text) => mayBe(text, name)) : undefined;
  return [...code.gaps, ...(unknown ? [{ ...unknown.doubt, reason: 'registers an id that may be this one' }] : [])];
}

export function tracesOf(context: Context, symbol: SymbolUse): Trace[] {
  const { files, manifest } = context;
  if (!files) return [];
  const { kind, name } = symbol;
  const paths = CALLS.get(kind);
  const code = readCode(files, entriesOf(context));
  const matches = searchText(files, name, scriptsOutside(code, files))
    // In the source that was read, the analysis tells where a name is built.
    .filter(({ is, script }) => is !== 'part' || (paths !== undefined && !code.graph.scripts.has(script.path)))
    .map(matchTrace);
  // An app usually gets its id from the SDK, so a computed id is no reason for doubt.
  const spelt = kind === appId ? useTraces(code, APP_ID_CALLS, name, files).filter(({ rewrite }) => rewrite) : [];
  if (!paths) return [...spelt.filter(({ path }) => basename(path) !== MANIFEST_NAME), ...matches];
  const isHome = usesOf(manifest, symbol, 'declaration').length > 0;
  return [
    // A manifest that the source imports is renamed as a manifest.
    ...useTraces(code, paths, name, files).filter(({ path }) => basename(path) !== MANIFEST_NAME),
    ...(isHome ? doubtsAtHome(code, symbol).map(doubtTrace) : []),
    ...matches,
  ];
}
