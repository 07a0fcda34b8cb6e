import { type AnyNode, type Options, type Parser, tokTypes } from 'acorn';

/** Parses one top-level statement at a time, so that a long script holds up nothing and its whole tree is never kept. */
export function statementParser(Base: typeof Parser, options: Options): (text: string) => Iterable<AnyNode> {
  class StatementParser extends Base {
    constructor(text: string) {
      super(options, text);
    }

    static *statements(text: string): Iterable<AnyNode> {
      const parser = new StatementParser(text);
      const exports = { __proto__: null };
      parser.nextToken();
      while (parser.type !== tokTypes.eof) yield parser.parseStatement(null, true, exports);
      // With no statement left, this only checks that each export is declared.
      parser.parseTopLevel(parser.startNode());
    }
  }
  return (text) => StatementParser.statements(text);
}
