import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { replace } from '../../../document/text-edit';
import { checkOfUnit, editing, linkTo } from '../unit';

const SYSTEM_TARGETS = ['multi-user.target', 'graphical.target'];

export const unitTarget: Rule = {
  id: 'unit-target',
  severity: 'warning',
  summary: 'With `install_scope` `user`, the unit is wanted only by `multi-user.target` or `graphical.target`.',
  why: "A user's systemd has neither, so the service never starts by itself.",
  fix: 'Changes it to `default.target`.',
  check: checkOfUnit(function* (unit, context) {
    const { root } = context.manifest;
    if (root.at('install_scope').text !== 'user') return;
    const lines = [...unit.text.matchAll(/^([ \t]*(?:Wanted|Required|Upheld)By[ \t]*=)(.*)/gm)];
    const targets = lines.flatMap(({ 1: key = '', 2: value = '', index }) =>
      Array.from(value.matchAll(/\S+/g), ({ 0: name, index: at }) => {
        const start = index + key.length + at;
        return { name, start, end: start + name.length };
      }),
    );
    const [first] = targets;
    if (!first || !targets.every(({ name }) => SYSTEM_TARGETS.includes(name))) return;
    yield {
      site: root.at('service'),
      message: `The unit is wanted by ${quote(first.name)}, which a user's systemd does not have, so it never starts by itself. Use "default.target".`,
      related: [linkTo(unit, first, 'Wanted here')],
      fixes: () => [editing(unit, 'Use "default.target"', [replace(first, 'default.target')])],
    };
  }),
};
