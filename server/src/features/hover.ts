import { code } from '../base/markdown';
import { declaredNames, ownChoices } from '../core/choices';
import type { Context } from '../core/context';
import { redact } from '../core/format';
import { documentChoice, documentInert, inertFieldAt } from '../core/inert';
import type { Site } from '../core/site';
import { symbolAt } from '../core/symbols';
import type { Span } from '../document/tree';
import { isRequired } from '../rules/missing-field';
import { documentField, signatureOf } from './documentation';
import { siteAt } from './site-at';
import { uncheckedAt } from './unchecked';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

function aboutValue(site: Site, context: Context): string | undefined {
  const { text } = site;
  if (text === undefined) return undefined;
  const symbol = symbolAt(site);
  const declared =
    symbol?.role === 'reference'
      ? declaredNames(context, symbol.kind).find(({ value }) => value === symbol.name)
      : undefined;
  const choice = ownChoices(site, context).find(({ value }) => value === text);
  const own = site.field.meaning.describe?.(text) ?? (choice && documentChoice(choice));
  return [declared?.doc, own].filter(Boolean).join('\n\n') || undefined;
}

function aboutField(site: Site, context: Context): string {
  const { key, parent, field } = site;
  // An item or an entry without documentation of its own shows that of its list.
  if (parent && (typeof key === 'number' || !field.meaning.doc)) return aboutField(parent, context);
  const required = parent?.field.properties !== undefined && isRequired(field, parent);
  return `${code(String(key))} · ${signatureOf(field, context.manifest.format, required)}\n\n${documentField(field, inertFieldAt(site))}`;
}

export function hover(context: Context, offset: number): Hover | undefined {
  const hit = siteAt(context.manifest, offset);
  if (!hit) return undefined;
  const { site, span, onKey } = hit;
  const value = onKey ? undefined : aboutValue(site, context);
  const markdown =
    value && (typeof site.key === 'number' || site.isKey)
      ? [value, ...documentInert(inertFieldAt(site))].join('\n\n')
      : [value, aboutField(site, context)].filter(Boolean).join('\n\n---\n\n');
  return {
    span,
    markdown: redact(context.manifest.format, [...uncheckedAt(site, context), markdown].join('\n\n---\n\n')),
  };
}
