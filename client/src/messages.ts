import { window } from 'vscode';
import { count } from '../../server/src/base/wording';

/** VS Code makes links of Markdown in a notification and icons of `$(name)` in a list. A manifest's text gets neither. */
export const inert = (text: string): string => text.replace(/([\]$])\(/g, '$1\u200b(');

export const messageOf = (error: unknown): string => inert(error instanceof Error ? error.message : String(error));

/** The first place that was not checked, and how many more there are. */
export function describeUnchecked([first, ...others]: readonly string[]): string | undefined {
  const more = others.length > 0 ? ` The preview lists ${count(others.length, 'more place')}.` : '';
  return first && `Not checked: ${inert(first)}${more}`;
}

export function showFailure(error: unknown): undefined {
  void window.showErrorMessage(`Waybill: ${messageOf(error)}`);
}
