import { quote, series } from '../../../base/wording';
import { startOf } from '../../../core/location';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { isProvided, moduleOf, whyModuleIsUnknown, withoutVersion } from '../module';
import type { Binary } from '../wasm/component';

const READY = ['weft:app/notify', 'wasi:cli/stdout'];
const MAX_NAMED = 3;

/** Why a module cannot launch, worded to follow its name. */
function faultOf(binary: Binary): string | undefined {
  if (binary.is !== 'component') {
    return { 'core module': 'is a core module and not a component', 'cut short': 'is cut short', unknown: undefined }[
      binary.is
    ];
  }
  const { imports, exports } = binary;
  const lacking = imports.filter((name) => !isProvided(name));
  if (!exports.some((name) => withoutVersion(name) === 'wasi:cli/run' && isProvided(name))) {
    return 'does not export wasi:cli/run at 0.2';
  }
  if (lacking.length > 0) {
    return `imports ${series(lacking.slice(0, MAX_NAMED).map(quote), 'and')}, which the runtime lacks`;
  }
  const maySignal = imports.some((name) => READY.includes(withoutVersion(name)));
  return maySignal ? undefined : `imports neither ${READY.join(' nor ')}, and can never signal that it is ready`;
}

export const component: Rule = {
  id: 'component',
  severity: 'warning',
  summary:
    'The module cannot launch: it is a core module, is cut short, exports no `wasi:cli/run`, imports what the runtime lacks, or can never signal that it is ready.',
  why: "The host's check reads only the first four bytes, so it passes. The runtime provides `weft:app/notify`, `ipc`, `fetch`, `notifications` and `clipboard` at 0.1, and `wasi:cli`, `clocks`, `filesystem`, `io`, `random` and `sockets` at 0.2, but for `wasi:clocks/timezone`. An import of types alone needs nothing of it.",
  *check(context) {
    yield* gapIf(whyModuleIsUnknown(context), context.manifest.root.at('runtime', 'module'), 'the module');
    const module = moduleOf(context);
    const fault = module && faultOf(module.binary);
    if (!fault) return;
    yield {
      site: module.site,
      message: `${quote(module.site.text ?? '')} ${fault}, so it passes the host's check but cannot launch. Build a command component for wasm32-wasip2.`,
      related: [{ ...startOf(module.path), message: 'The module' }],
    };
  },
};
