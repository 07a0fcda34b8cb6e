// What the rules on source could not tell, each with its cause.
import type { NamedCalls } from '../../../analysis/calls';
import { toCause } from '../../../analysis/gaps';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { sitesOf } from '../../../core/symbols';
import { type Unchecked, uncheckedIf } from '../../../core/unchecked';
import { permissionMissing } from '../../../rules/permission-missing';
import { commandUnhandled } from '../rules/command-unhandled';
import { permissionUnrequested } from '../rules/permission-unrequested';
import { unknownCommand } from '../rules/unknown-command';
import { unknownSetting } from '../rules/unknown-setting';
import { isFederated } from '../shell';
import { command, setting } from '../symbols';
import { handlerJudge, isRequested, unseenUse, type Verdict } from './answers';
import { AppSource, readSourceOf } from './code';
import { type ReferenceJudge, referenceJudge } from './references';

function* aboutPermissions(source: AppSource, context: Context): Iterable<Unchecked> {
  const list = context.manifest.root.at('permissions');
  for (const [name, uses] of source.guarded) {
    const site = list.items.find(({ text }) => text === name);
    const unseen = uses.length === 0 && unseenUse(name, source, context);
    if (!site) {
      yield* uncheckedIf(list.state !== 'faulty' && unseen, [permissionMissing], list, 'the permissions');
    } else {
      const requested = isRequested(name, source, context);
      const cause = requested !== true && (uses.length > 0 ? requested : unseen);
      yield* uncheckedIf(cause, [permissionUnrequested], site, `the request for ${quote(name)}`);
    }
  }
}

/** The first reason why a name that the source gives to these calls may not exist. */
function doubtAbout({ byName, uncertain, blindSpot }: NamedCalls, exists: ReferenceJudge): Verdict | undefined {
  const doubt = uncertain.find(({ isExact, prefix }) => !isExact || exists(prefix) !== true)?.doubt ?? blindSpot;
  if (doubt) return toCause(doubt);
  return Array.from(byName, ([name, uses]) => exists(name, uses)).find((verdict) => typeof verdict === 'object');
}

function* aboutNames(source: AppSource, context: Context): Iterable<Unchecked> {
  const { manifest } = context;
  const contributes = manifest.root.at('contributes');
  const isHandled = handlerJudge(source, context);
  const commandExists = referenceJudge(command, source, context);
  for (const { site, name } of sitesOf(manifest, command, 'declaration')) {
    yield* uncheckedIf(isHandled(name), [commandUnhandled], site, `the handler of ${quote(name)}`);
  }
  for (const { site, name } of sitesOf(manifest, command, 'reference')) {
    yield* uncheckedIf(commandExists(name), [unknownCommand], site, quote(name));
  }
  yield* uncheckedIf(
    doubtAbout(source.executions, commandExists),
    [unknownCommand],
    contributes.at('commands'),
    'the commands',
  );
  yield* uncheckedIf(
    doubtAbout(source.settings, referenceJudge(setting, source, context)),
    [unknownSetting],
    contributes.at('settings'),
    'the settings',
  );
}

function unfederatedScripts({ manifest }: Context): Unchecked[] {
  const { root } = manifest;
  const site = [root.at('wasm'), root.at('sandbox'), root.at('runtime')].find(
    (each) => each.node && each.flag !== false,
  );
  if (!site) return [];
  const how = site.key === 'wasm' || site.text === 'wasm' ? 'as WebAssembly' : 'in a sandbox';
  return uncheckedIf(
    site.isSound && { ...manifest.placeOf(site), message: `loads the app ${how}` },
    [commandUnhandled, unknownCommand, unknownSetting, permissionMissing, permissionUnrequested],
    site,
    'its scripts',
  );
}

export function uncheckedIn(context: Context): Unchecked[] {
  if (!isFederated(context.manifest.root)) return unfederatedScripts(context);
  const source = readSourceOf(context);
  // Code that was not read may be all that makes it an app.
  if (!source || !(source.isApp || source.code.gaps.length > 0)) return [];
  return [...aboutNames(source, context), ...aboutPermissions(source, context)];
}
