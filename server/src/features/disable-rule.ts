import { setAt } from '../document/by-path';
import { json } from '../document/json';
import { insertAt, type TextEdit } from '../document/text-edit';

/** The edits that switch a rule off in a config file's text, which is empty for a new file. None for a broken one. */
export function disableRule(text: string, id: string): TextEdit[] {
  if (text.trim() === '') return [insertAt(0, json.print({ rules: { [id]: 'off' } }))];
  const document = json.parse(text);
  return document.problems.length > 0 ? [] : setAt(document, document.root, ['rules', id], 'off');
}
