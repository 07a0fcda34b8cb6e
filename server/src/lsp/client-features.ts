import { type InitializeParams, InsertTextMode } from 'vscode-languageserver';

/** What this client can do. Every capability is optional in LSP, and the server has a way without each. */
export interface ClientFeatures {
  readonly isExtension: boolean;
  readonly pullsSettings: boolean;
  readonly registersSettings: boolean;
  readonly hasFolders: boolean;
  readonly watches: boolean;
  readonly watchesAnywhere: boolean;
  readonly registersSync: boolean;
  readonly registersFormatting: boolean;
  readonly relatedInformation: boolean;
  readonly codeDescription: boolean;
  readonly snippets: boolean;
  readonly keepsIndentation: boolean;
  readonly markdownInCompletion: boolean;
  readonly markdownInHover: boolean;
  readonly actionLiterals: boolean;
  readonly appliesEdits: boolean;
  readonly documentChanges: boolean;
  readonly createsFiles: boolean;
  readonly deletesFiles: boolean;
  /**
   * The client asks the user before it applies annotated edits. Other clients that declare annotations apply them
   * unasked, or only in part.
   */
  readonly confirmsEdits: boolean;
  readonly asksUser: boolean;
  readonly nestedSymbols: boolean;
  readonly preparesRename: boolean;
}

export function featuresOf({
  capabilities,
  initializationOptions,
}: Pick<InitializeParams, 'capabilities' | 'initializationOptions'>): ClientFeatures {
  const { workspace, textDocument } = capabilities;
  const options: unknown = initializationOptions;
  const item = textDocument?.completion?.completionItem;
  const edit = workspace?.workspaceEdit;
  const isExtension =
    typeof options === 'object' &&
    options !== null &&
    'isWaybillExtension' in options &&
    options.isWaybillExtension === true;
  return {
    isExtension,
    pullsSettings: workspace?.configuration === true,
    registersSettings: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    hasFolders: workspace?.workspaceFolders === true,
    watches: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    watchesAnywhere: workspace?.didChangeWatchedFiles?.relativePatternSupport === true,
    registersSync: textDocument?.synchronization?.dynamicRegistration === true,
    registersFormatting: textDocument?.formatting?.dynamicRegistration === true,
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation === true,
    codeDescription: textDocument?.publishDiagnostics?.codeDescriptionSupport === true,
    snippets: item?.snippetSupport === true,
    keepsIndentation:
      item?.insertTextModeSupport?.valueSet.includes(InsertTextMode.asIs) === true ||
      textDocument?.completion?.insertTextMode === InsertTextMode.asIs,
    markdownInCompletion: item?.documentationFormat?.includes('markdown') === true,
    markdownInHover: textDocument?.hover?.contentFormat?.includes('markdown') === true,
    actionLiterals: textDocument?.codeAction?.codeActionLiteralSupport !== undefined,
    appliesEdits: workspace?.applyEdit === true,
    documentChanges: edit?.documentChanges === true,
    createsFiles: edit?.resourceOperations?.includes('create') === true,
    deletesFiles: edit?.resourceOperations?.includes('delete') === true,
    confirmsEdits: isExtension && edit?.documentChanges === true && edit.changeAnnotationSupport !== undefined,
    asksUser: capabilities.window?.showMessage !== undefined,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    preparesRename: textDocument?.rename?.prepareSupport === true,
  };
}

export function undecidedIn({ initializationOptions }: InitializeParams): string[] {
  const options: unknown = initializationOptions;
  const uris = typeof options === 'object' && options !== null && 'undecided' in options ? options.undecided : [];
  return Array.isArray(uris) ? uris.filter((uri) => typeof uri === 'string') : [];
}
