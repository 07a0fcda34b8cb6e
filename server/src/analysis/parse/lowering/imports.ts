import type { AnyNode, ImportDeclaration } from 'acorn';
import type { Import } from '../module';
import { stringOf, writtenKey } from '../nodes';
import type { Lowering } from './lowering';
import type { Register } from './operations';

/** The written end of a specifier that is computed. */
function endingOf(node: AnyNode): string {
  if (node.type === 'TemplateLiteral') return node.quasis.at(-1)?.value.cooked ?? '';
  return node.type === 'BinaryExpression' ? endingOf(node.right) : (stringOf(node) ?? '');
}

/** Records an import, and gives the namespace of its module. */
export function imported(lowering: Lowering, source: AnyNode, kind: Import['kind']): Register {
  const [{ start, end }, specifier, to] = [source, stringOf(source) ?? '', lowering.fresh()];
  lowering.imports.push({ start, end, specifier, kind });
  lowering.emit({ op: 'import', start, end, to, specifier });
  return to;
}

/** As `imported`, for a specifier that is an expression or a pattern. */
export function loaded(lowering: Lowering, source: AnyNode, isPattern = false): Register {
  if (!isPattern && stringOf(source) !== undefined) return imported(lowering, source, 'value');
  lowering.imports.push({ start: source.start, end: source.end, specifier: endingOf(source), kind: 'computed' });
  return lowering.escape(lowering.value(source), source);
}

export function lowerImport(lowering: Lowering, node: ImportDeclaration): void {
  const namespace = imported(lowering, node.source, node.importKind === 'type' ? 'type' : 'value');
  for (const each of node.specifiers) {
    const name = each.type === 'ImportSpecifier' ? (writtenKey(each.imported) ?? '') : 'default';
    const value = each.type === 'ImportNamespaceSpecifier' ? namespace : lowering.member(namespace, name, each);
    lowering.copy(value, lowering.declare(each.local.name), each);
  }
}
