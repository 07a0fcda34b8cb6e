import { typeNoun } from '../../../core/describe';
import { put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import type { Scalar } from '../../../document/value';

function converted(text: string, type: string): Scalar[] {
  if (type === 'string') return [text];
  if (type === 'boolean') return /^(?:true|false)$/i.test(text) ? [text.toLowerCase() === 'true'] : [];
  return String(Number(text)) === text.trim() && Number.isFinite(Number(text)) ? [Number(text)] : [];
}

export const settingDefault: Rule = {
  id: 'setting-default',
  severity: 'warning',
  summary: "A setting's `default` is not of its declared `type`.",
  why: 'The app is handed a value of a type that it does not expect, until the user changes the setting.',
  fix: 'Converts the default, or changes the type.',
  *check({ manifest }) {
    for (const setting of manifest.root.at('contributes', 'settings').items) {
      const [site, type] = [setting.at('default'), setting.at('type').text];
      const node = site.isSound && site.node;
      if (!node || !type || node.type === type) continue;
      yield {
        site,
        message: `The default is ${typeNoun(node.type, manifest.format)}, but the setting's type is "${type}", so the app gets a value that it does not expect. Make the two agree.`,
        fixes: () => [
          ...converted(site.text ?? manifest.sourceOf(node), type).map((value) => ({
            title: `Change to ${JSON.stringify(value)}`,
            edits: put(site, value),
          })),
          { title: `Change the type to "${node.type}"`, edits: put(setting.at('type'), node.type) },
        ],
      };
    }
  },
};
