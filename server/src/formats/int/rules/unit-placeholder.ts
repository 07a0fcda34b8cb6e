import { withoutCaseAndPunctuation } from '../../../base/names';
import { quote, series } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { replace } from '../../../document/text-edit';
import { checkOfUnit, editing, FILLED, linkTo } from '../unit';

const MAX_LINKED = 5;
// A comment is matched whole, so that what it holds is passed over.
const COMMENT_OR_PLACEHOLDER = /^[ \t]*[#;].*|(\{\{[^{}\r\n]{0,200}\}\})/gm;

export const unitPlaceholder: Rule = {
  id: 'unit-placeholder',
  severity: 'warning',
  summary: `The service's unit holds a \`{{…}}\` other than \`${FILLED}\`.`,
  why: 'The installer fills in only that one, so systemd gets the others as they are written.',
  fix: `Changes a near miss to \`${FILLED}\`.`,
  check: checkOfUnit(function* (unit, context) {
    const others = Array.from(unit.text.matchAll(COMMENT_OR_PLACEHOLDER)).flatMap(({ 1: name, index }) =>
      name && name !== FILLED ? { name, start: index, end: index + name.length } : [],
    );
    if (others.length === 0) return;
    const names = [...new Set(others.map(({ name }) => quote(name)))].slice(0, MAX_LINKED);
    const nearMisses = others.filter(({ name }) =>
      /^install(?:ation)?(?:path|dir|directory|folder|root)$/.test(withoutCaseAndPunctuation(name)),
    );
    yield {
      site: context.manifest.root.at('service'),
      message: `The unit holds ${series(names, 'and')}, but the installer fills in only ${FILLED}. Use that, or write the value out.`,
      related: others.slice(0, MAX_LINKED).map((span) => linkTo(unit, span, 'Not filled in')),
      fixes: () =>
        nearMisses.length > 0
          ? [
              editing(
                unit,
                `Change to ${FILLED}`,
                nearMisses.map((span) => replace(span, FILLED)),
              ),
            ]
          : [],
    };
  }),
};
