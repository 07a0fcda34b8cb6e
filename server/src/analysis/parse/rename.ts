// The edits that rename an export, in the script that has it and in those that import it.
import type { AnyNode, Program } from 'acorn';
import { firstOfEach } from '../../base/collections';
import { replace, type TextEdit } from '../../document/text-edit';
import type { Span } from '../../document/tree';
import { forEachChild, isNamed, stringOf, writtenKey } from './nodes';

/** One script's syntax tree, and its uses of the old name. */
export class ExportRenamer {
  readonly #nodes: AnyNode[];
  /** Whether a variable can take the new name. */
  readonly #isFree: boolean;

  constructor(
    program: Program,
    /** Of the top level's variable of the old name. */
    private readonly mentions: readonly Span[],
    private readonly from: string,
    private readonly to: string,
  ) {
    this.#nodes = [program];
    for (const node of this.#nodes) forEachChild(node, (child) => this.#nodes.push(child));
    this.#isFree = !this.#nodes.some((node) => isNamed(node, to));
  }

  /** Undefined if the script has another use for the new name. */
  inExporter(): TextEdit[] | undefined {
    const { from, to } = this;
    const exporting = this.#nodes.find(
      (node) => 'exported' in node && node.exported && writtenKey(node.exported) === from,
    );
    if (exporting?.type === 'ExportAllDeclaration' && exporting.exported) return [replace(exporting.exported, to)];
    if (exporting?.type !== 'ExportSpecifier') return this.#isFree ? this.#variable() : undefined;
    return [replace(exporting.exported, exporting.local.start === exporting.exported.start ? `${from} as ${to}` : to)];
  }

  /** `specifiers` lead to the export. Undefined if the script may reach it in a way that is not followed. */
  inImporter(specifiers: ReadonlySet<string>): TextEdit[] | undefined {
    const { from, to } = this;
    const linking = this.#nodes.filter(
      (node) => 'source' in node && node.source && specifiers.has(stringOf(node.source) ?? ''),
    );
    const parts = linking.flatMap((node): AnyNode[] => ('specifiers' in node ? node.specifiers : []));
    const namespaces = parts.flatMap((part) => (part.type === 'ImportNamespaceSpecifier' ? part.local.name : []));
    const members = this.#nodes.flatMap((node): AnyNode[] =>
      node.type === 'MemberExpression' &&
      !node.computed &&
      isNamed(node.property, from) &&
      namespaces.some((name) => isNamed(node.object, name))
        ? [node.property]
        : [],
    );
    const takesAll = namespaces.length > 0 || linking.some(({ type }) => type === 'ImportExpression');
    const passesAll = linking.some((node) => node.type === 'ExportAllDeclaration' && node.exported);
    if (passesAll || (takesAll && this.#nodes.some((node) => this.#isKey(node, members)))) return undefined;
    return [...parts.flatMap((part) => this.#specifier(part)), ...members.map((member) => replace(member, to))];
  }

  #isKey(node: AnyNode, followed: readonly AnyNode[]): boolean {
    if (node.type === 'MemberExpression') return isNamed(node.property, this.from) && !followed.includes(node.property);
    return node.type === 'Property' ? isNamed(node.key, this.from) : stringOf(node) === this.from;
  }

  #specifier(part: AnyNode): TextEdit[] {
    const { from, to } = this;
    if (part.type !== 'ImportSpecifier' && part.type !== 'ExportSpecifier') return [];
    const [theirs, ours] = part.type === 'ImportSpecifier' ? [part.imported, part.local] : [part.local, part.exported];
    if (writtenKey(theirs) !== from) return [];
    if (theirs.start !== ours.start) return [replace(theirs, to)];
    return part.type === 'ImportSpecifier' && this.#isFree
      ? [replace(theirs, to), ...this.#variable()]
      : [replace(theirs, `${to} as ${from}`)];
  }

  /** A shorthand is expanded, so that other code still sees the old key. */
  #variable(): TextEdit[] {
    const { from, to } = this;
    const spellings = new Map<number, string>();
    for (const node of this.#nodes) {
      if (node.type === 'Property' && node.shorthand) spellings.set(node.start, `${from}: ${to}`);
      if (node.type === 'ExportSpecifier' && node.local.start === node.exported.start) {
        spellings.set(node.start, `${to} as ${from}`);
      }
    }
    return firstOfEach(this.mentions, ({ start }) => start).map((span) =>
      replace(span, spellings.get(span.start) ?? to),
    );
  }
}
