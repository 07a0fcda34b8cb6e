import type { ASTNode, ObjectASTNode } from 'vscode-json-languageservice';
import { parse } from 'vscode-json-languageservice/lib/esm/parser/jsonParser.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { RepeatedKey } from '../document';
import { brokenNode, type Key, type Member, type Node, numberNode, type ObjectNode } from '../tree';
import { breakUpPadding } from './padding';
import { PositionMap } from './position-map';
import type { Repaired } from './repair';

/** Turns the JSON service's tree of a repaired text into our tree of the text as written. */
export class TreeBuilder {
  readonly root: Node | undefined;
  readonly repeatedKeys: RepeatedKey[] = [];
  readonly #text: string;
  readonly #positions: PositionMap;
  readonly #path: Key[] = [];

  constructor({ text, patches }: Repaired) {
    this.#text = text;
    this.#positions = new PositionMap(patches);
    const { root } = parse(TextDocument.create('', 'json', 0, breakUpPadding(text)));
    this.root = root && this.#node(root);
  }

  #node(node: ASTNode): Node {
    const { start, end } = this.#positions.span(node.offset, node.length);
    if (this.#positions.isPlaceholder(node.offset)) return brokenNode(start, end);
    switch (node.type) {
      case 'object':
        return this.#fill({ type: 'object', members: [], start, end }, node);
      case 'array':
        return { type: 'array', items: node.items.map((item, index) => this.#child(index, item)), start, end };
      case 'string':
        return { type: 'string', value: node.value, start, end };
      case 'number':
        return numberNode(node.value, this.#text.slice(node.offset, node.offset + node.length), { start, end });
      case 'boolean':
        return { type: 'boolean', value: node.value, start, end };
      case 'null':
        return { type: 'null', value: null, start, end };
      case 'property':
        return brokenNode(start, end);
    }
  }

  #child(key: Key, node: ASTNode): Node {
    this.#path.push(key);
    const child = this.#node(node);
    this.#path.pop();
    return child;
  }

  #fill(object: ObjectNode, { properties }: ObjectASTNode): ObjectNode {
    const seen = new Map<string, Member>();
    for (const { keyNode, valueNode } of properties) {
      const key = keyNode.value;
      const keySpan = this.#positions.span(keyNode.offset, keyNode.length);
      const read = valueNode ? this.#child(key, valueNode) : brokenNode(keySpan.end, keySpan.end);
      // Under a key that cannot be read, a value could be that of any field.
      const value = this.#positions.isPlaceholder(keyNode.offset) ? brokenNode(read.start, read.end) : read;
      const member = { key, keySpan, value };
      const first = seen.get(key);
      if (!first) seen.set(key, member);
      else if (value.type !== 'broken') {
        this.repeatedKeys.push({
          path: [...this.#path, key],
          object,
          first,
          repeat: member,
          index: object.members.length,
        });
      }
      object.members.push(member);
    }
    return object;
  }
}
