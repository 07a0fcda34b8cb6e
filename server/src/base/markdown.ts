import { printable, shorten } from './wording';

const MAX_SHOWN = 200;

/** A manifest's text as inline code, in which Markdown makes no link, image or markup of it. */
export function code(text: string): string {
  const shown = printable(shorten(text, MAX_SHOWN));
  const fence = '`'.repeat(1 + Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)));
  return fence.length > 1 || shown === '' ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

/** Our own prose, for a place that shows no Markdown. */
export const withoutBackticks = (markdown: string): string => markdown.replaceAll('`', '');
