import { type TextDocument, type TextDocumentChangeEvent, workspace } from 'vscode';
import { saveEdited } from './saving';

/**
 * An undo of a move puts the file back on the disk, but takes the manifest's correction back only in the editor. So a
 * manifest that we saved after a move is saved again when its undo or redo brings back one of the two texts.
 */
export class MovedManifests {
  readonly #texts = new Set<string>();
  /** A file has just moved, and the manifests may follow it a moment later. */
  #isAfterMove = false;

  /** Call it with the documents before a move's edit, and again after it. */
  remember(documents: readonly TextDocument[]): void {
    for (const document of documents) this.#texts.add(document.getText());
  }

  async onMoved(): Promise<void> {
    this.#isAfterMove = true;
    await this.#saveRestored(workspace.textDocuments);
  }

  async onChanged({ document, reason, contentChanges }: TextDocumentChangeEvent): Promise<void> {
    if (!this.#isAfterMove || this.#texts.size === 0) return;
    // VS Code gives a `reason` only for an undo or a redo. Any other change is the user's own editing.
    if (reason === undefined && contentChanges.length > 0) this.#isAfterMove = false;
    else await this.#saveRestored([document]);
  }

  #saveRestored(documents: readonly TextDocument[]): Promise<void> {
    const restored = documents.filter((document) => document.isDirty && this.#texts.has(document.getText()));
    return saveEdited(restored.map(({ uri }) => uri));
  }
}
