import { json } from '../document/json';
import { insertAt, type TextEdit } from '../document/text-edit';
import { nodeAt } from '../document/tree';

/** The edits that switch a rule off in a config file's text, which is empty for a new file. None for a broken one. */
export function disableRule(text: string, id: string): TextEdit[] {
  if (text.trim() === '') return [insertAt(0, json.print({ rules: { [id]: 'off' } }))];
  const document = json.parse(text);
  const { root } = document;
  const rules = nodeAt(root, 'rules');
  const setting = nodeAt(rules, id);
  if (setting) return document.write({ op: 'set', node: setting, value: 'off' });
  const object = rules ?? root;
  if (object?.type !== 'object' || document.problems.length > 0) return [];
  const entry = rules ? { key: id, value: 'off' } : { key: 'rules', value: { [id]: 'off' } };
  return document.write({ op: 'insert', object, after: object.members.at(-1), ...entry });
}
