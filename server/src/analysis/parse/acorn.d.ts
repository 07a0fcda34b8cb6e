// What acorn's own types leave out: the nodes of TypeScript and JSX, and the methods that a plugin overrides.
import 'acorn';

declare module 'acorn' {
  interface Node {
    typeAnnotation?: AnyNode;
    importKind?: string;
    exportKind?: string;
    declare?: boolean;
    decorators?: { expression: AnyNode }[];
  }

  interface Function {
    returnType?: AnyNode;
  }

  interface CallExpression {
    typeArguments?: TypeArguments;
  }

  interface Class {
    superTypeParameters?: TypeArguments;
  }

  type NodeOf<Type extends string, Fields = unknown> = Node & { type: Type } & Fields;
  type TypeArguments = NodeOf<'TSTypeParameterInstantiation', { params: AnyNode[] }>;
  type JsxElement = NodeOf<
    'JSXElement',
    { openingElement: Node & { name: AnyNode; attributes: AnyNode[] }; children: AnyNode[] }
  >;

  interface NodeTypes {
    jsx:
      | JsxElement
      | NodeOf<'JSXAttribute', { name: AnyNode; value: AnyNode | null }>
      | NodeOf<'JSXExpressionContainer', { expression: AnyNode }>
      | NodeOf<'JSXFragment' | 'JSXText'>
      | NodeOf<'JSXIdentifier', { name: string }>
      | NodeOf<'JSXMemberExpression', { object: AnyNode; property: AnyNode }>
      | NodeOf<'JSXSpreadAttribute', { argument: AnyNode }>;
    typescript:
      | TypeArguments
      | NodeOf<'TSAsExpression' | 'TSTypeAssertion', { expression: AnyNode }>
      | NodeOf<'TSDeclareFunction' | 'TSDeclareMethod' | 'TSIndexSignature'>
      | NodeOf<'TSEnumDeclaration', { id: Identifier; members: { id: AnyNode; initializer?: AnyNode }[] }>
      | NodeOf<'TSExpressionWithTypeArguments', { expression: AnyNode }>
      | NodeOf<'TSExternalModuleReference', { expression: AnyNode }>
      | NodeOf<'TSImportEqualsDeclaration', { id: Identifier; moduleReference: AnyNode }>
      | NodeOf<'TSImportType', { argument: AnyNode; qualifier?: AnyNode }>
      | NodeOf<'TSIndexedAccessType', { objectType: AnyNode; indexType: AnyNode }>
      | NodeOf<'TSInstantiationExpression' | 'TSNonNullExpression' | 'TSSatisfiesExpression', { expression: AnyNode }>
      | NodeOf<'TSInterfaceDeclaration', { id: Identifier; extends?: AnyNode[]; body: { body: AnyNode[] } }>
      | NodeOf<'TSIntersectionType' | 'TSUnionType', { types: AnyNode[] }>
      | NodeOf<'TSLiteralType', { literal: AnyNode }>
      | NodeOf<'TSModuleDeclaration', { id: AnyNode; body?: AnyNode }>
      | NodeOf<'TSParameterProperty', { parameter: AnyNode }>
      | NodeOf<'TSParenthesizedType' | 'TSTypeAnnotation'>
      | NodeOf<'TSPropertySignature', { key: AnyNode; computed?: boolean }>
      | NodeOf<'TSQualifiedName', { left: AnyNode; right: Identifier }>
      | NodeOf<'TSTypeAliasDeclaration', { id: Identifier }>
      | NodeOf<'TSTypeLiteral', { members: AnyNode[] }>
      | NodeOf<'TSTypeQuery', { exprName: AnyNode }>
      | NodeOf<'TSTypeReference', { typeName: AnyNode; typeArguments?: TypeArguments }>;
  }

  interface Parser {
    currentScope(): Record<'var' | 'lexical' | 'functions', string[]>;
    enterScope(flags: number): void;
    declareName(name: string, kind: number, position: number): void;
    checkLocalExport(name: Identifier): void;
    nextToken(): void;
    type: TokenType;
    startNode(): Node;
    parseStatement(context: string | null, isTopLevel?: boolean, exports?: object): AnyNode;
    parseTopLevel(node: Node): Program;
    raise(position: number, message: string): never;
    raiseRecoverable(position: number, message: string): void;
    reportReservedArrowTypeParam(node: Node): void;
    start: number;
    next(): void;
    eat(type: TokenType): boolean;
    finishNode(node: Node, type: string): Node;
    getTokenFromCode(code: number): void;
    catchStackOverflow<T>(parse: () => T): T;
    parseIfStatement(node: Node): Node;
    parseParenExpression(): AnyNode;
    parseMaybeAssign(...args: unknown[]): AnyNode;
    parseMaybeUnary(...args: unknown[]): AnyNode;
    parseImportSpecifiers(): unknown;
    parseExprImport(isForNew: boolean): AnyNode;
    parseDynamicImport(node: Node): ImportExpression;
    inType: boolean;
    tsMatchLeftRelational(): boolean;
    tsParseEntityName(): AnyNode;
    tsParseImportType(): Node;
    tsParseModifier(allowed: readonly string[], stopsAtStaticBlock?: boolean): string | undefined;
    tsParseTypeArguments(): AnyNode;
    tsParseConstModifier: unknown;
    tsTryParseTypeParameters(modifiers?: unknown): unknown;
  }
}
