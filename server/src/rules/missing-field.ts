import { quote } from '../base/wording';
import { isOffered } from '../core/bind';
import type { Field } from '../core/field';
import type { Rule } from '../core/rule';
import type { Site } from '../core/site';
import { enforcerOf } from '../core/verdict';
import { addFixes, lostHeaders, renameFix } from './key-fixes';

export const isRequired = (field: Field, owner: Site): boolean =>
  (field.required && isOffered(field, owner)) || field.meaning.needed?.(owner) !== undefined;

/** Whether it is certain which fields an object lacks. An unreadable member may be any field, half typed. */
export const showsAbsences = (owner: Site): boolean =>
  owner.isSound &&
  owner.children !== undefined &&
  !owner.unknownKeys?.some(({ member }) => member.value.type === 'broken');

export const missingField: Rule = {
  id: 'missing-field',
  severity: 'error',
  summary: 'A required field is absent: one that is always required, or one that another field needs.',
  why: 'The host or its specification requires the field, or the host cannot do what the other field asks.',
  fix: 'Inserts the field, renames a misspelling of it, moves it from where it was put by mistake, or puts back the header of a table.',
  *check(context) {
    const { sites, format } = context.manifest;
    for (const owner of sites) {
      if (!owner.field.properties || !showsAbsences(owner)) continue;
      for (const [key, field] of owner.field.properties) {
        const written = owner.children?.get(key);
        if ((written?.node && !written.isAbsent) || !isRequired(field, owner)) continue;
        const site = owner.at(key);
        const typo = site.node ? undefined : site.member;
        const reason = field.meaning.needed?.(owner) ?? `${enforcerOf(format, field.meaning.requiredBy)} requires it`;
        const lost = owner.parent ? undefined : lostHeaders(context.manifest).find((each) => each.site.key === key);
        if (lost?.isMisspelt) continue;
        if (typo) {
          yield {
            site,
            message: `${quote(typo.key)} should be ${quote(key)}: ${reason}.`,
            fixes: () => [renameFix(typo, site)],
          };
        } else if (lost?.members[0]) {
          yield {
            site,
            span: lost.members[0].keySpan,
            message: `The header of the table ${quote(key)} is missing above this, and ${reason}.`,
            fixes: () => [{ title: `Put the header of ${quote(key)} back`, edits: [lost.edit] }],
          };
        } else {
          yield { site, message: `${quote(key)} is missing, and ${reason}.`, fixes: () => addFixes(site, context) };
        }
      }
    }
  },
};
