import { firstOfEach } from '../base/collections';
import { code } from '../base/markdown';
import type { NameInScript } from '../core/code-support';
import type { Context } from '../core/context';
import { redact } from '../core/format';
import { documentChoice } from '../core/inert';
import type { Location } from '../core/location';
import type { SymbolUse } from '../core/meaning';
import { declaredElsewhere, packageName, usesOf } from '../core/symbols';
import { isContainer, type Span } from '../document/tree';
import type { Completion } from './completion';
import type { Hover } from './hover';
import { definitionsOf } from './navigation';

// Completion, hover and navigation at a name in a script.

export const nameInScript = (context: Context, path: string, offset: number): NameInScript | undefined =>
  context.manifest.format.code?.nameAt(context, path, offset);

export const symbolInScript = ({
  kind,
  text,
  span,
}: NameInScript): (SymbolUse & { readonly span: Span }) | undefined =>
  kind && text !== '' ? { kind, name: text, role: 'reference', span } : undefined;

export const completeInScript = ({ span, choices }: NameInScript): Completion[] =>
  firstOfEach(choices, ({ value }) => value)
    .filter(({ value }) => !/["'`\\\p{Cc}]|\$\{/u.test(value))
    .map((choice) => ({
      label: choice.value,
      kind: 'value',
      doc: documentChoice(choice),
      span,
      filter: choice.value,
      insertion: { text: choice.value, extraEdits: [] },
    }));

/** The fields beside a declaration, such as a command's title or a setting's type and default. Markdown. */
function describeDeclaration(symbol: SymbolUse, own: Context): string | undefined {
  const isOwn = usesOf(own.manifest, symbol, 'declaration').length > 0;
  const elsewhere = isOwn ? undefined : declaredElsewhere(own, symbol.kind, symbol.name);
  const { manifest } = (elsewhere && own.neighbours.all.contextAt(elsewhere.path)) ?? own;
  const [site] = usesOf(manifest, symbol, 'declaration');
  const fields = (site?.parent?.items ?? []).flatMap(({ key, node, written }) =>
    node && key !== site?.key && !isContainer(node)
      ? `- ${String(key)}: ${code(written ?? manifest.sourceOf(node))}`
      : [],
  );
  return (
    site &&
    [`${code(symbol.name)} · ${symbol.kind.noun} of ${code(packageName(manifest))}`, fields.join('\n')].join('\n\n')
  );
}

export function hoverInScript(name: NameInScript, context: Context): Hover | undefined {
  const symbol = symbolInScript(name);
  const choice = [...name.choices, ...(name.kind?.builtIn ?? [])].find(({ value }) => value === name.text);
  const markdown = (symbol && describeDeclaration(symbol, context)) ?? (choice && documentChoice(choice));
  return markdown === undefined ? undefined : { span: name.span, markdown: redact(context.manifest.format, markdown) };
}

export function definitionsInScript(name: NameInScript, context: Context): Location[] {
  const symbol = symbolInScript(name);
  if (symbol) return definitionsOf(context, symbol);
  return name.site ? [context.manifest.placeOf(name.site)] : [];
}
