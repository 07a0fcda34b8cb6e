import type { TextDocument } from 'vscode-languageserver-textdocument';
import { basename, isAbsolute } from '../base/paths';
import { PLAIN_UTF8 } from '../core/manifest';
import { continueAs, detect, type Detected } from '../formats/detect';
import type { TextBuffer } from '../workspace/buffers';
import { textOfBuffer } from '../workspace/manifest-text';
import type { Workspace } from '../workspace/workspace';

/** A document that the editor holds. */
export class OpenDocument {
  /** How it was last recognised. It keeps that flavour while its identifying keys are retyped. */
  #last: Detected | undefined;

  /** It has been empty in this editor, so the author is writing a new manifest. */
  wasBlank = false;

  constructor(
    readonly path: string,
    readonly text: TextDocument,
    private readonly workspace: Workspace,
  ) {}

  /** False for a script and any other file that is open only to be read. */
  get couldBeManifest(): boolean {
    return !isAbsolute(this.path) || this.workspace.fileNames.has(basename(this.path));
  }

  /** Whether its name or its content has told its flavour. */
  get isRecognised(): boolean {
    return this.#last !== undefined;
  }

  /** Its present text, as an input of the engine. */
  toBuffer(wasDeleted = false): TextBuffer {
    const text = this.text.getText();
    if (!this.couldBeManifest) return { text, wasDeleted };

    return { text, wasDeleted, detected: this.#detect(textOfBuffer(text, PLAIN_UTF8).text) ?? 'none' };
  }

  #detect(text: string): Detected | undefined {
    if (this.#last?.document.text === text) return this.#last;
    const { environment, fileNames } = this.workspace;
    const name = isAbsolute(this.path) || fileNames.has(basename(this.path)) ? basename(this.path) : undefined;
    return (this.#last = detect(environment.formats, name, text) ?? (this.#last && continueAs(this.#last, text)));
  }
}
