import type { Import } from './module';

// Reads a script's imports without parsing it, where they all stand at its head, as they mostly do.

const BETWEEN = /[\s;]+|\/\/.*|\/\*[^]*?\*\/|^#!.*|(["'])use \w+\1/y;
const STATEMENT = /(import|export)\b(?:([\w$\s,*{]+?(?:\}\s*)?)\bfrom)?\s*(["'])([^"'\\\r\n]*)\3/y;
const ONLY_TYPES = /^\s*(?:type\b\s*[^\s,]|\{(?:\s*type\s+[\w$]+(?:\s+as\s+[\w$]+)?\s*(?:,|(?=\})))+\s*\})/;
const MAY_IMPORT = /\b(?:import|require)\b|\bfrom\s*["'/]/;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The imports at a script's head. With `isAll`, the rest of its text can hold no other. */
export function skimImports(text: string): { imports: Import[]; isAll: boolean } {
  const imports: Import[] = [];
  for (let end = 0; ;) {
    const between = matchAt(BETWEEN, text, end);
    const match = between ?? matchAt(STATEMENT, text, end);
    if (!match) return { imports, isAll: !MAY_IMPORT.test(text.slice(end)) };
    end += match[0].length;
    if (between) continue;
    const [, , clause = '', , specifier = ''] = match;
    const kind = /^\s*(?:type\s*)?\*\s*$/.test(clause) ? 'star' : 'named';
    imports.push({ specifier, kind, isErased: ONLY_TYPES.test(clause), start: end - specifier.length - 2, end });
  }
}
