import { window } from 'vscode';
import { count } from '../../server/src/base/wording';
import { inertInMessage } from './inert';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The first place that was not checked, and how many more there are. */
export function describeUnchecked([first, ...others]: readonly string[]): string | undefined {
  const more = others.length > 0 ? ` The preview lists ${count(others.length, 'more place')}.` : '';
  return first && `Not checked: ${inertInMessage(first)}${more}`;
}

export function showFailure(error: unknown): undefined {
  void window.showErrorMessage(`Waybill: ${inertInMessage(messageOf(error))}`);
}
