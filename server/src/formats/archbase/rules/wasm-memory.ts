import { put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { DEFAULT_PAGES } from '../shell';

const pagesAt = (site: Site, assumed: number): number | undefined => (site.isAbsent ? assumed : site.number);

const describe = (site: Site, pages: number): string =>
  `"${String(site.key)}" is ${pages}${site.isAbsent ? ' by default' : ''}`;

export const wasmMemory: Rule = {
  id: 'wasm-memory',
  severity: 'warning',
  summary: `\`wasm.memory.initialPages\` (by default ${DEFAULT_PAGES.initialPages}) is above \`maxPages\` (by default ${DEFAULT_PAGES.maxPages}).`,
  why: 'The module does not load.',
  fix: 'Sets one to the other.',
  *check({ manifest: { root } }) {
    const [initial, max] = [root.at('wasm', 'memory', 'initialPages'), root.at('wasm', 'memory', 'maxPages')];
    const [start, limit] = [pagesAt(initial, DEFAULT_PAGES.initialPages), pagesAt(max, DEFAULT_PAGES.maxPages)];
    if (start === undefined || limit === undefined || start <= limit) return;
    yield {
      site: max.isAbsent ? initial : max,
      message: `${describe(initial, start)} and ${describe(max, limit)}, so the module does not load. Start with no more pages than the maximum.`,
      fixes: () => [
        { title: `Set "initialPages" to ${limit}`, edits: put(initial, limit) },
        { title: `Set "maxPages" to ${start}`, edits: put(max, start) },
      ],
    };
  },
};
