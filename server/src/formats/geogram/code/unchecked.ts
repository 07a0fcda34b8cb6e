// What the rules on scripts could not tell, each with its cause.
import type { Code } from '../../../analysis/code';
import { toCause, type Uncertainty } from '../../../analysis/gaps';
import { placeIn } from '../../../analysis/modules/script';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { fileAt } from '../../../core/files';
import type { Related } from '../../../core/location';
import type { Site } from '../../../core/site';
import { type Unchecked, uncheckedIf, unopened } from '../../../core/unchecked';
import { permissionMissing } from '../../../rules/permission-missing';
import { exportMissing } from '../rules/export-missing';
import { handlerMissing, unresolvedHandlers } from '../rules/handler-missing';
import { hostApp, isMistakenApp } from '../rules/host-app';
import { scriptSyntax } from '../rules/script-syntax';
import { exportAt, PackageSource, sourceOf } from './code';
import { demandsOf } from './demands';
import { unseenUse } from './permissions';

const causeOf = (doubt: Uncertainty | undefined): Related | undefined => doubt && toCause(doubt);

function* aboutExports(code: Code, context: Context): Iterable<Unchecked> {
  for (const { script, named: nameSite, name } of demandsOf(context.manifest.root)) {
    if (name === undefined) continue;
    const { unparsed = [], unfollowed: [edge] = [] } = exportAt(code, script, name, context) ?? {};
    const doubt = edge
      ? { ...edge, reason: 'exports all of a module that is not read' }
      : code.gaps.find((gap) => unparsed.includes(gap.script));
    const cause = causeOf(doubt) ?? unopened(fileAt(script, context));
    yield* uncheckedIf(cause, [exportMissing], nameSite ?? script, `the export ${quote(name)}`);
  }
}

function doubtAboutHostApps(
  { hostCalls: { uncertain, byName, blindSpot } }: PackageSource,
  root: Site,
): Uncertainty | undefined {
  if (root.at('kind').text !== 'extension') return blindSpot;
  const extended = root.at('extends').items.map((extension) => extension.at('app').text);
  const [name, [use] = []] =
    [...byName].find(([app, uses]) => !extended.includes(app) && !isMistakenApp(app, uses)) ?? [];
  return (
    uncertain.find(({ isExact, prefix }) => !isExact || !extended.includes(prefix))?.doubt ??
    blindSpot ??
    (use && { ...placeIn(use.argument.script, use.argument), reason: `may or may not be given ${quote(name ?? '')}` })
  );
}

export function uncheckedIn(context: Context): Unchecked[] {
  const { root } = context.manifest;
  const source = sourceOf(context);
  if (!source) return [];
  const { code, guarded } = source;
  const permissions = root.at('permissions');
  const asked = [root, ...root.at('platform_overrides').items].flatMap((owner) => owner.at('permissions').texts);
  const open = [...guarded].filter(([name, uses]) => uses.length === 0 && !asked.includes(name));
  const unparsed = code.gaps.find(({ script }) => !code.modules.has(script) && !code.failures.has(script));
  const { names, doubt } = unresolvedHandlers(context);
  return [
    ...aboutExports(code, context),
    ...uncheckedIf(names.length > 0 && causeOf(doubt), [handlerMissing], root.at('entry_points'), 'the handlers'),
    ...uncheckedIf(causeOf(unparsed), [scriptSyntax], root.at('entry_points'), 'the syntax'),
    ...uncheckedIf(
      causeOf(open.map(([name]) => unseenUse(name, source)).find(Boolean)),
      [permissionMissing],
      permissions,
      'the permissions',
    ),
    ...uncheckedIf(causeOf(doubtAboutHostApps(source, root)), [hostApp], root.at('extends'), 'the host apps'),
  ];
}
