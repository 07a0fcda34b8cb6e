import { escapeHtml } from '../base/html';

/** HTML that is known to be safe, because only `markup` makes it. */
export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === 'object') return part.map(render).join('');
  return part === false || part === undefined ? '' : escapeHtml(String(part));
}

/** A template whose every value is escaped, unless another template made it. */
export function markup(strings: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return new Markup(strings.map((text, index) => text + render(parts[index])).join(''));
}
