import { toCause, type Uncertainty } from '../../../analysis/gaps';
import { quote } from '../../../base/wording';
import type { Unchecked } from '../../../core/code-support';
import type { Context } from '../../../core/context';
import type { Site } from '../../../core/site';
import { GUARDED } from './api';
import { exportAt, sourceOf } from './code';
import { demandsOf } from './demands';
import { unseenUse } from './permissions';

/** What the rules on scripts could not tell, each with its cause. */
export function uncheckedIn(context: Context): Unchecked[] {
  const { root } = context.manifest;
  const source = sourceOf(context);
  if (!source) return [];
  const { code, hostCalls } = source;
  const ask = (site: Site, question: string, doubt: Uncertainty | undefined): Unchecked[] =>
    doubt ? [{ site, question, cause: toCause(doubt) }] : [];
  const [permissions, extended] = [root.at('permissions'), root.at('extends')];
  const unasked = [...GUARDED.keys()].filter((name) => !permissions.texts.includes(name));

  return [
    ...demandsOf(root).flatMap(({ script, named: nameSite, name = '' }) => {
      const { unparsed = [], unfollowed: [edge] = [] } = exportAt(code, script, name, context) ?? {};
      const doubt = edge
        ? { ...edge, reason: 'exports all of a module that is not read' }
        : code.gaps.find((gap) => unparsed.includes(gap.script));
      return ask(nameSite ?? script, `whether ${quote(name)} is exported`, doubt);
    }),
    ...ask(
      permissions,
      'whether the scripts need more permissions',
      unasked.map((name) => unseenUse(name, source)).find(Boolean),
    ),
    ...ask(
      extended,
      'whether each app that the scripts call is extended',
      extended.isSound ? (hostCalls.uncertain[0]?.doubt ?? hostCalls.blindSpot) : undefined,
    ),
  ];
}
