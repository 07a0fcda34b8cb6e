import type { AnyNode, ExportNamedDeclaration, ImportDeclaration } from 'acorn';
import type { Import } from '../module';
import { stringOf, writtenKey } from '../nodes';
import type { Lowering } from './lowering';
import type { Register } from './operations';

/** The written parts of a specifier that is computed, with a `*` for each of the others. */
function patternOf(node: AnyNode): string {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join('*');
  const isJoin = node.type === 'BinaryExpression' && node.operator === '+';
  return isJoin ? patternOf(node.left) + patternOf(node.right) : (stringOf(node) ?? '*');
}

/** Records an import, and gives the namespace of its module. */
export function imported(lowering: Lowering, source: AnyNode, kind: Import['kind'], isErased = false): Register {
  const [{ start, end }, specifier, to] = [source, stringOf(source) ?? '', lowering.fresh()];
  lowering.imports.push({ start, end, specifier, kind, isErased });
  lowering.emit({ op: 'import', start, end, to, specifier });
  return to;
}

/** As `imported`, for a specifier that is an expression. */
export function loaded(
  lowering: Lowering,
  source: AnyNode,
  loader: 'import' | 'require' | 'glob' | 'folder',
): Register {
  const written = patternOf(source);
  if ((loader === 'import' || loader === 'require') && stringOf(source) !== undefined) {
    return imported(lowering, source, 'named');
  }
  const specifier = loader === 'folder' ? `${written}/*` : written;
  // A browser has no `require`, and a bundler resolves only one whose folder is written.
  const loadsNothing = loader === 'require' && specifier.startsWith('*');
  if (!loadsNothing) lowering.imports.push({ start: source.start, end: source.end, specifier, kind: 'computed' });
  return lowering.escape(lowering.value(source), source);
}

export const hasOnlyTypes = ({
  importKind,
  exportKind,
  specifiers,
}: ImportDeclaration | ExportNamedDeclaration): boolean =>
  (importKind ?? exportKind) === 'type' ||
  (specifiers.length > 0 && specifiers.every((each) => (each.importKind ?? each.exportKind) === 'type'));

export function lowerImport(lowering: Lowering, node: ImportDeclaration): void {
  const namespace = imported(lowering, node.source, 'named', hasOnlyTypes(node));
  const values = node.specifiers.filter(({ importKind }) => importKind !== 'type');
  lowering.importedNames.set(
    node.source.start,
    values.map(({ local }) => local.name),
  );
  for (const each of node.specifiers) {
    const name = each.type === 'ImportSpecifier' ? (writtenKey(each.imported) ?? '') : 'default';
    const value = each.type === 'ImportNamespaceSpecifier' ? namespace : lowering.member(namespace, name, each);
    lowering.copy(value, lowering.declare(each.local.name), each);
  }
}

/** Call it after the whole script is lowered. Gives the imports, and marks those as erased that are used only as types. */
export function finishImports({ imports, importedNames, valueNames, typeNames }: Lowering): Import[] {
  return imports.map((each) => {
    const names = importedNames.get(each.start) ?? [];
    const isTypes = names.some((name) => typeNames.has(name)) && !names.some((name) => valueNames.has(name));
    return isTypes ? { ...each, isErased: true } : each;
  });
}
