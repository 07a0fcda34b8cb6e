import { didYouMean } from '../base/nearest';
import { alternatives, quote } from '../base/wording';
import type { Context } from '../core/context';
import { removalFrom } from '../core/edits';
import type { Fault, Rule } from '../core/rule';
import type { Site, UnknownKey } from '../core/site';
import { toPointer } from '../document/tree';
import { homesFor, lostHeaders, moveFix, renameFix } from './key-fixes';
import { isRequired, showsAbsences } from './missing-field';

function explain(owner: Site, { member, meant }: UnknownKey, context: Context): Fault {
  const { host, enforcer } = context.manifest.format;
  const outcome = enforcer === 'host' ? `${host} ignores it` : 'the specification gives it no meaning';
  const name = quote(member.key);
  const only = owner.field.properties?.get(member.key)?.meaning.only;
  const homes = only ? [] : homesFor(owner, member);
  const home = homes.length === 1 ? homes[0] : undefined;
  const place = home && (home.path.length > 1 ? `in ${quote(home.path.slice(0, -1).join('.'))}` : 'at the top level');
  const advice = meant ? didYouMean([meant]) : place ? ` It belongs ${place}.` : ' Remove it.';
  return {
    site: owner,
    pointer: toPointer([...owner.path, member.key]),
    span: member.keySpan,
    message: only
      ? `${name} counts only where ${quote(only.sibling)} is ${alternatives(only.is)}, so ${outcome} here.`
      : `${name} is not a field here, so ${outcome}.${advice}`,
    fixes: () => [
      ...(meant ? [renameFix(member, owner.at(meant))] : []),
      ...homes.flatMap((each) => moveFix(owner, member, each, context)),
      removalFrom(owner, member, `Remove ${name}`),
    ],
  };
}

export const unknownField: Rule = {
  id: 'unknown-field',
  severity: 'warning',
  summary: 'A key that the host ignores. `$schema` is always allowed.',
  why: 'A misspelt or misplaced key is dropped without a word, and its setting never takes effect.',
  fix: 'Renames the key to the near miss, moves it to where it belongs, or removes it.',
  *check(context) {
    const headless = new Set(lostHeaders(context.manifest).flatMap(({ members }) => members));
    for (const owner of context.manifest.sites) {
      if (!owner.unknownKeys) continue;
      const reportsMissing = showsAbsences(owner);
      for (const unknownKey of owner.unknownKeys) {
        const isMissingField =
          reportsMissing && unknownKey.meant !== undefined && isRequired(owner.at(unknownKey.meant).field, owner);
        if (unknownKey.member.value.type !== 'broken' && !isMissingField && !headless.has(unknownKey.member)) {
          yield explain(owner, unknownKey, context);
        }
      }
    }
  },
};
