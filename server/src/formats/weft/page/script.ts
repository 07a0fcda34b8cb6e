import { javaScriptReader } from '../../../analysis/parse/javascript.lazy';
import { succeeded } from '../../../analysis/parse/module';
import type { Cause } from '../../../core/unchecked';
import { Lines } from '../../../document/lines';
import type { Span } from '../../../document/tree';
import type { Steps } from '../../../engine/steps';
import type { Loads, Source } from './reference';

// What a page's script loads by a literal address.

const MAY_IMPORT = /\bimport\b|\bfrom\s*["']/;
const LOADS_WHEN_RUN = /\b(?:fetch|Worker|importScripts)\(\s*(["'`])(?![a-z][a-z\d+.-]*:|\$)[^"'`\n]{1,200}\1/i;

export function* loadsOfScript(from: Source, { start, end }: Span): Steps<Loads> {
  const text = from.text.slice(start, end);
  const inSource = (span: Span): Span => ({ start: start + span.start, end: start + span.end });
  const causeAt = (span: Span, message: string): Cause => ({
    path: from.path,
    range: new Lines(from.text).range(inSource(span)),
    message,
    advice: 'Open the page from the disk, and try it.',
  });
  const call = LOADS_WHEN_RUN.exec(text);
  const causes = call
    ? [causeAt({ start: call.index, end: call.index + call[0].length }, 'asks for a file while it runs')]
    : [];
  if (!MAY_IMPORT.test(text)) return { references: [], causes };
  const module = succeeded(yield* javaScriptReader.module(text));
  if (!module) return { references: [], causes: [causeAt({ start: 0, end: 0 }, 'has a script that does not parse')] };
  // A browser has no `require`, so a bundle that calls one has its own.
  const imports = module.imports.filter(
    (each) => !/\brequire\s*\(\s*$/.test(text.slice(Math.max(0, each.start - 20), each.start)),
  );
  const computed = imports.find(({ kind }) => kind === 'computed');
  return {
    references: imports.flatMap((each) =>
      each.kind === 'computed'
        ? []
        : { from, span: inSource(each), address: each.specifier, is: 'specifier', isCors: true },
    ),
    causes: computed ? [...causes, causeAt(computed, 'computes an import')] : causes,
  };
}
