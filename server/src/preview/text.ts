import { count, printable } from '../base/wording';
import { frameSizes } from './frame';
import type { Block, Item, Preview } from './model';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function itemLines(
  { label, code, detail, keys, badge, problem, severity = 'error', children = [] }: Item,
  bullet = '- ',
): string[] {
  const parts = [label, code, keys, detail && `(${detail})`, badge && `[${badge.text}]`].filter(Boolean);
  return [
    bullet + parts.join('  '),
    ...indent([...(problem ? [`! ${severity}: ${problem}`] : []), ...children.flatMap((child) => itemLines(child))]),
  ];
}

const under = (heading: string | undefined, lines: string[]): string[] =>
  heading ? [`${heading}:`, ...indent(lines)] : lines;

function blockLines(block: Block): string[] {
  switch (block.kind) {
    case 'card':
      return [
        ...[block.title, ...block.lines].flatMap((line) => itemLines(line, '')),
        block.badges.map(({ text }) => `[${text}]`).join(' '),
      ].filter(Boolean);
    case 'list': {
      if (block.isFolded) return [block.caption ?? ''];
      const lines = block.items.flatMap((item, index) =>
        itemLines(item, block.style === 'steps' ? `${index + 1}. ` : '- '),
      );
      return under(block.caption, lines.length > 0 ? lines : [block.empty ?? '']);
    }
    case 'frame':
      return [...frameSizes(block).map(([, text]) => text), `Buttons: ${block.controls.join(', ') || 'none'}`];
    case 'screen': {
      const regions = [{ name: 'tabs', items: block.tabs }, ...block.regions].filter(({ items }) => items.length > 0);
      return [
        ...itemLines(block.title, ''),
        ...indent(
          regions.flatMap(({ name, items }) =>
            under(
              name,
              items.flatMap((item) => itemLines(item)),
            ),
          ),
        ),
      ];
    }
    case 'file':
      return under(
        block.name,
        block.lines.flatMap((line) => itemLines(line, '')),
      );
    case 'note':
      return [`Note: ${block.text}`];
    case 'meter':
      return itemLines(block.item, '');
  }
}

/** Where a page has a switch, text shows every option under its name. */
function sectionLines(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block, index) => {
    const { when } = block;
    const previous = blocks[index - 1]?.when;
    if (!when) return blockLines(block);
    const isNew = when.switch !== previous?.switch || when.option !== previous.option;
    return [...(isNew ? [`${when.switch}: ${when.option}`] : []), ...indent(blockLines(block))];
  });
}

export function renderText(
  { title, format, errors, warnings, unchecked, obstacles, sections }: Preview,
  emphasise: (text: string) => string,
): string {
  const gaps = unchecked > 0 ? `, ${count(unchecked, 'place')} not checked` : '';
  const heading = `${emphasise(printable(title))} (${format}): ${count(errors, 'error')}, ${count(warnings, 'warning')}${gaps}${obstacles > 0 ? ', cannot be packed' : ''}`;
  const parts = sections.map(({ title: name, blocks }) =>
    [emphasise(name), ...indent(sectionLines(blocks)).map(printable)].join('\n'),
  );
  return `${[heading, ...parts].join('\n\n')}\n`;
}
