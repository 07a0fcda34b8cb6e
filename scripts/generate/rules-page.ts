import { allRules } from '../../server/src/check/catalogue';
import type { Variation } from '../../server/src/core/examples';
import type { Format } from '../../server/src/core/format';
import type { Rule } from '../../server/src/core/rule';
import { commonRules } from '../../server/src/rules';
import type { RuleExample } from './rule-examples';

const INTRODUCTION = `# Rules

<!-- Made by npm run generate. -->

| Severity | Means |
| --- | --- |
| error | The specification forbids it, the host refuses it, or it destroys data. |
| warning | The host loads it, but it will not do what the author means. |
| info | Advice. |

A message says that a host refuses a value only where its own code does. Where it does not, the message cites the
specification.

One mistake gives one finding, and a value that fails its own check is not checked further. Any rule's severity can be
[changed, or switched off](configuration.md).

Every fix, and every suggestion in a message, obeys four laws. Where none can, none is offered.

1. It removes its finding, and causes no new one. It may bring a second mistake to light, as when \`"verison": "1.2"\` is renamed. A new entry may leave you its next step, such as a file to make.
2. It loses nothing that you wrote (a term, an item, a character of prose, a comment), unless its title says Remove.
3. It never grants more than the text asked for, and never means the opposite. A permission, a platform, an event or a schedule
   is only respelt or completed: one with another word in it, such as \`notifications-off\`, gets the valid values and Remove.
4. A person could have meant it.

A fix is _safe_ when it has one possible meaning and changes no identity and no permission. Fix-all and
\`waybill check --fix\` apply only those. An example shows what differs from the package that \`waybill init\` writes.`;

function showVariation(label: string, format: Format, { fields, text, note }: Variation): string {
  const language = format.syntax.name.toLowerCase();
  // A replacement that needs a note is one that cannot be seen, or is too long to show.
  const code = fields
    ? `\`\`\`${language}\n${format.syntax.print(fields)}\`\`\``
    : text && !note && `\`\`\`text\n${text[1]}\n\`\`\``;
  return [`${label}:${note ? ` ${note}` : ''}`, code].filter(Boolean).join('\n\n');
}

function entry({ id, severity, summary, why, fix }: Rule, examples: readonly RuleExample[]): string {
  const own = examples.filter(({ rule }) => rule === id);
  if (own.length === 0) throw new Error(`The rule ${id} has no example.`);
  return [
    `### ${id}`,
    `**${severity}** · ${summary}`,
    why,
    ...(fix ? [`Fix: ${fix}`] : []),
    ...own.flatMap(({ format, bad, good }) => [
      showVariation(`Bad (${format.title})`, format, bad),
      showVariation('Good', format, good),
    ]),
  ].join('\n\n');
}

export function rulesPage(formats: readonly Format[], examples: readonly RuleExample[]): string {
  const groups = [{ title: 'Every format', rules: commonRules }, ...formats];
  const contents = groups.map(
    ({ title, rules }) => `| ${title} | ${rules.map(({ id }) => `[${id}](#${id})`).join(', ')} |`,
  );
  const sections = groups.flatMap(({ title, rules }) => [`## ${title}`, ...rules.map((rule) => entry(rule, examples))]);
  return [INTRODUCTION, ['| For | Rules |', '| --- | --- |', ...contents].join('\n'), ...sections].join('\n\n');
}

/** Each rule's entry by its id, as plain text for a terminal. */
export const plainRulePages = (formats: readonly Format[], examples: readonly RuleExample[]): Record<string, string> =>
  Object.fromEntries(
    allRules(formats).map((rule) => [
      rule.id,
      entry(rule, examples)
        .replace(/^### (.*)\n\n\*\*(\w+)\*\* · /, '$1 ($2)\n\n')
        .replace(/^```\w*\n(.*?)\n```/gms, (_block, code: string) => code.replace(/^/gm, '    '))
        .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1'),
    ]),
  );
