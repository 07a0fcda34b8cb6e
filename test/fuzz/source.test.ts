import fc from 'fast-check';
import { expect, test } from 'vitest';
import { javaScriptReader } from '../../server/src/analysis/parse/javascript.lazy';
import { typeScriptReader } from '../../server/src/analysis/parse/typescript.lazy';
import { runToEnd } from '../../server/src/engine/steps';
import { preview } from '../../server/src/features/preview/preview';
import { SDK } from '../../server/src/formats/archbase/code/api';
import { checked } from '../support/engine';
import { extension, sourced, vary } from '../support/packages';
import { holds, mangled } from './budget';

test.each([
  [sourced, 'src/App.tsx'],
  [extension, 'main.js'],
])('damaged code breaks no rule, and what does not parse proves no absence: %#', (base, path) => {
  const property = fc.property(mangled([String(base.files[path])]), (text) => {
    const { context, findings } = checked(vary(base, {}, { [path]: text }));
    preview(context, findings);
    const parsed = runToEnd((path.endsWith('x') ? typeScriptReader('tsx') : javaScriptReader).module(text));
    if ((parsed && !parsed.reason) || (base === sourced && !text.includes(SDK))) return;
    expect(findings.map(({ rule }) => rule.id).filter((id) => id !== 'script-syntax')).toEqual([]);
  });
  holds(300, property);
});
