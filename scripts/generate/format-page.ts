import { groupBy } from '../../server/src/base/collections';
import { code } from '../../server/src/base/markdown';
import { capitalise, series } from '../../server/src/base/wording';
import { limitsOf, typeOf } from '../../server/src/core/describe';
import type { Field } from '../../server/src/core/field';
import type { Format } from '../../server/src/core/format';
import { documentInert } from '../../server/src/core/inert';
import { rootField } from '../../server/src/core/manifest';
import { defaultOf, limitsWithItems } from '../../server/src/features/documentation';

const sentence = (parts: readonly string[]): string[] => (parts.length > 0 ? [`${capitalise(parts.join('; '))}.`] : []);

function inertValues({ meaning: { choices } }: Field): string[] {
  const inert = typeof choices === 'object' ? choices.filter((choice) => choice.inert) : [];
  return Array.from(
    groupBy(inert, (choice) => choice.inert ?? ''),
    ([why, values]) =>
      `**No effect yet:** ${series(
        values.map(({ value }) => code(value)),
        'and',
      )}. ${why}`,
  );
}

function requirement({ required, meaning }: Field): string {
  if (required && meaning.requiredBy === 'specification') return 'by the specification';
  return required ? 'yes' : meaning.needed ? 'if another field needs it' : meaning.recommended ? 'advised' : '';
}

function rows(field: Field, prefix: string, format: Format): string[] {
  if (field.element) return rows(field.element, field.key ? `${prefix}.<key>` : `${prefix}[]`, format);
  return [...(field.properties ?? [])].flatMap(([key, child]) => {
    const path = prefix ? `${prefix}.${key}` : key;
    const keys = child.key ? limitsOf(child.key).map((limit) => `keys: ${limit}`) : [];
    const meaning = [
      child.meaning.doc,
      ...documentInert(child.meaning.inert),
      ...inertValues(child.element ?? child),
      ...sentence([...limitsWithItems(child), ...keys]),
      ...defaultOf(child),
    ].join(' ');
    const type = typeOf(child, format) + (child.nullable ? ', or null' : '');
    return [
      `| \`${path}\` | ${type} | ${requirement(child)} | ${child.meaning.role === 'version' ? 'none' : (field.meaning.releases?.get(key)?.summary ?? '')} | ${meaning.replaceAll('|', '\\|')} |`,
      ...rows(child, path, format),
    ];
  });
}

export function formatPage(format: Format): string {
  const { id, title, fileName, about, rules, refusesBom } = format;
  return `# ${title} (\`${fileName}\`)

<!-- Made by npm run generate. -->

${about.summary}. Its flavour is \`${id}\`. A byte-order mark is ${refusesBom ? 'refused' : 'harmless'}.

## What Waybill follows

${about.sources}

${about.differences.map((line) => `- ${line}`).join('\n')}

## How it is detected

${about.detection}

## Fields

"Level" is what [\`waybill diff\`](../releasing-a-package.md) makes of a change to the field.

| Field | Type | Required | Level | Meaning |
| --- | --- | --- | --- | --- |
${rows(rootField(format), '', format).join('\n')}

## Its own rules

Besides [those of every format](../rules.md#every-format):

${rules.map((rule) => `- [${rule.id}](../rules.md#${rule.id}): ${rule.summary}`).join('\n')}
`;
}
