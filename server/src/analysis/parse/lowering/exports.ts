import type { AnyNode, ExportDefaultDeclaration, ExportNamedDeclaration } from 'acorn';
import type { Span } from '../../../document/tree';
import { writtenKey } from '../nodes';
import { lowerClass } from './classes';
import { lowerDeclaration } from './declarations';
import { lowerFunction } from './functions';
import { hasOnlyTypes, imported, lowerImport } from './imports';
import type { Lowering, NodeLowering } from './lowering';
import { NO_VALUE, type Register } from './operations';

function add(lowering: Lowering, name: string, value: Register, { start, end }: Span): void {
  if (lowering.scope === lowering.top) lowering.exports.set(name, { start, end, value });
  // What a TypeScript namespace exports is not followed.
  else lowering.escape(value, { start, end });
}

function named(lowering: Lowering, node: ExportNamedDeclaration): void {
  const { declaration, source, specifiers } = node;
  for (const [name, at] of (declaration && lowerDeclaration(lowering, declaration)) ?? []) {
    add(lowering, name, lowering.declare(name), at);
  }
  const namespace = source && imported(lowering, source, 'named', hasOnlyTypes(node));
  for (const { local, exported } of specifiers) {
    const name = writtenKey(local) ?? '';
    const value = namespace ? lowering.member(namespace, name, local) : lowering.named(name, local);
    add(lowering, writtenKey(exported) ?? '', value, exported);
  }
}

function defaultValue(lowering: Lowering, { declaration }: ExportDefaultDeclaration): Register {
  if (declaration.type === 'FunctionDeclaration' && !declaration.id) return lowerFunction(lowering, declaration);
  if (declaration.type === 'ClassDeclaration' && !declaration.id) return lowerClass(lowering, declaration);
  const declared = lowerDeclaration(lowering, declaration);
  if (!declared) return lowering.value(declaration);
  return lowering.either(
    Array.from(declared.keys(), (name) => lowering.declare(name)),
    declaration,
  );
}

/** The statements that join a module to others. */
export const lowerLinkage: NodeLowering = (lowering, node: AnyNode) => {
  if (node.type === 'ImportDeclaration') lowerImport(lowering, node);
  else if (node.type === 'ExportNamedDeclaration') named(lowering, node);
  else if (node.type === 'ExportDefaultDeclaration') add(lowering, 'default', defaultValue(lowering, node), node);
  else if (node.type !== 'ExportAllDeclaration') return undefined;
  else if (!node.exported) imported(lowering, node.source, 'star', node.exportKind === 'type');
  else {
    add(
      lowering,
      writtenKey(node.exported) ?? '',
      imported(lowering, node.source, 'named', node.exportKind === 'type'),
      node.exported,
    );
  }
  return NO_VALUE;
};
