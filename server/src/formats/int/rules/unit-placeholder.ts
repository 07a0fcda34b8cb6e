import { bare } from '../../../base/faithful';
import { MIB, quote, series } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { Lines } from '../../../document/lines';
import { replace } from '../../../document/text-edit';
import { unitPathOf } from '../layout';

const FILLED = '{{INSTALL_PATH}}';
const MAX_UNIT_BYTES = MIB;
const MAX_LINKED = 5;
// A comment is matched whole, so that what it holds is passed over.
const COMMENT_OR_PLACEHOLDER = /^[ \t]*[#;].*|(\{\{[^{}\r\n]{0,200}\}\})/gm;

export const unitPlaceholder: Rule = {
  id: 'unit-placeholder',
  severity: 'warning',
  summary: `The service's unit holds a \`{{…}}\` other than \`${FILLED}\`.`,
  why: 'The installer fills in only that one, so systemd gets the others as they are written.',
  fix: `Changes a near miss to \`${FILLED}\`.`,
  *check({ manifest: { root }, files }) {
    const unit = unitPathOf(root);
    const lookup = unit === undefined ? undefined : files?.find(unit);
    const text = lookup?.found === 'file' && lookup.readable ? files?.text(lookup.path, MAX_UNIT_BYTES) : undefined;
    if (!lookup || !text) return;
    const others = Array.from(text.matchAll(COMMENT_OR_PLACEHOLDER)).flatMap(({ 1: name, index }) =>
      name && name !== FILLED ? { name, start: index, end: index + name.length } : [],
    );
    if (others.length === 0) return;
    const [{ path }, lines] = [lookup, new Lines(text)];
    const names = [...new Set(others.map(({ name }) => quote(name)))].slice(0, MAX_LINKED);
    const nearMisses = others.filter(({ name }) =>
      /^install(?:ation)?(?:path|dir|directory|folder|root)$/.test(bare(name)),
    );
    yield {
      site: root.at('service'),
      message: `The unit holds ${series(names, 'and')}, but the installer fills in only ${FILLED}. Use that, or write the value out.`,
      related: others
        .slice(0, MAX_LINKED)
        .map((span) => ({ path, range: lines.range(span), message: 'Not filled in' })),
      fixes: () =>
        nearMisses.length > 0
          ? [
              {
                title: `Change to ${FILLED} in the unit`,
                files: [{ path, before: text, edits: nearMisses.map((span) => replace(span, FILLED)) }],
              },
            ]
          : [],
    };
  },
};
