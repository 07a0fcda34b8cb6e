import { code } from '../../base/markdown';
import type { Choice, Schema } from '../../core/meaning';
import { Site } from '../../core/site';
import { list, object, optional, text } from '../../fields/basic';
import { patch } from '../../fields/levels';
import { description, name } from './fields';

/** The entry of the top-level `extends` that a translation's entry stands for. */
function translatedApp(entry: Site): Site | undefined {
  const [all, app] = [entry.root.at('extends').items, entry.at('app')];
  return all.find((each) => (app.isAbsent ? each.key === entry.key : each.at('app').text === app.text));
}

/** The values of `site`'s field among `originals`, without those that another entry of its list has. */
function untranslated(site: Site, originals: readonly Site[]): Choice[] {
  const key = String(site.key);
  const taken = site.parent?.parent?.items.filter((each) => each !== site.parent).map((each) => each.at(key).text);
  return originals.flatMap((original) => {
    const [value, label] = [original.at(key).text, original.at('label').text];
    const doc = label === undefined ? 'An app that the extension adds to.' : `The hook ${code(label)}.`;
    return value === undefined || taken?.includes(value) ? [] : { value, doc };
  });
}

function untranslatedHooks(id: Site): Choice[] {
  const entry = id.parent?.parent?.parent;
  return untranslated(id, (entry && translatedApp(entry)?.at('hooks').items) ?? []);
}

export const translation = (): Schema =>
  object('The texts in one language. What is left out falls back to the base text.', {
    name: patch(optional(name('The name in this language.', { sample: (site) => site.root.at('name').text }))),
    description: patch(
      optional(
        description('The description in this language.', { sample: (site) => site.root.at('description').text }),
      ),
    ),
    extends: patch(
      optional(
        list(
          'The labels of the hooks, in the shape of the top-level `extends`.',
          object('The labels for one core app.', {
            app: patch(
              optional(
                text('The core app. Without it, the entry is matched by position.', [], {
                  choices: (app) => untranslated(app, app.root.at('extends').items),
                }),
              ),
            ),
            hooks: patch(
              optional(
                list(
                  "The labels of that app's hooks.",
                  object("One hook's label.", {
                    id: patch(
                      optional(
                        text('The hook. Without it, the label is matched by position.', [], {
                          choices: untranslatedHooks,
                        }),
                      ),
                    ),
                    label: patch(optional(text('The label in this language.'))),
                  }),
                ),
              ),
            ),
          }),
        ),
      ),
    ),
  });
