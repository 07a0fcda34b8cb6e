import type { NamedCalls } from '../../../analysis/calls';
import { toCause } from '../../../analysis/gaps';
import { quote } from '../../../base/wording';
import type { Unchecked } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import type { Related } from '../../../core/location';
import type { Site } from '../../../core/site';
import { sitesOf } from '../../../core/symbols';
import { command } from '../symbols';
import { isHandled, isRequested, unseenUse, type Verdict } from './answers';
import { sourceOf } from './code';

/** What the rules on source could not tell, each with its cause. */
export function uncheckedIn(context: Context): Unchecked[] {
  const { manifest } = context;
  const source = sourceOf(context);
  if (!source) return [];
  const [permissions, contributes] = [manifest.root.at('permissions'), manifest.root.at('contributes')];
  const ask = (site: Site, question: string, cause: Verdict | undefined): Unchecked[] =>
    typeof cause === 'object' ? [{ site, question, cause }] : [];
  const unseenName = ({ uncertain, blindSpot: unseen }: NamedCalls): Related | undefined => {
    const doubt = uncertain[0]?.doubt ?? unseen;
    return doubt && toCause(doubt);
  };
  const unasked = [...source.guarded].filter(([name, uses]) => uses.length === 0 && !permissions.texts.includes(name));
  return [
    ...sitesOf(manifest, command, 'declaration').flatMap(({ site, name }) =>
      ask(site, `whether ${quote(name)} has a handler`, isHandled(name, source, context)),
    ),
    ...permissions.items.flatMap((site) => {
      const name = site.text ?? '';
      const isUsed = (source.guarded.get(name)?.length ?? 0) > 0;
      return ask(site, `whether ${quote(name)} is requested`, isUsed && isRequested(name, source, context));
    }),
    ...ask(
      permissions,
      'whether the source needs more permissions',
      unasked.map(([name]) => unseenUse(name, source, context)).find(Boolean),
    ),
    ...ask(
      contributes.at('commands'),
      'whether each command that the source runs exists',
      unseenName(source.executions),
    ),
    ...ask(contributes.at('settings'), 'whether each setting that the source uses exists', unseenName(source.settings)),
  ];
}
