import type { TextDocument } from 'vscode-languageserver-textdocument';
import { basename, isAbsolute } from '../base/paths';
import { PLAIN_UTF8 } from '../core/manifest';
import { attempt, FileError } from '../disk/file-system';
import { continueAs, detect, type Detected } from '../formats/detect';
import type { TextBuffer } from '../workspace/buffers';
import { readManifestText, textOfBuffer } from '../workspace/manifest-text';
import type { Workspace } from '../workspace/workspace';

const asEditorsShow = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** A document that the editor holds. */
export class OpenDocument {
  /** How it was last recognised. It keeps that flavour while its identifying keys are retyped. */
  #last: Detected | undefined;

  /** The last version that was seen to equal the disk. An editor does not say whether a document has unsaved changes. */
  #savedVersion: number | undefined;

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

  noteIfSaved(): void {
    if (this.#savedVersion !== this.text.version && this.#equalsDisk()) this.#savedVersion = this.text.version;
  }

  /** Whether the file has changed on disk while the document, which had no unsaved changes, has not. */
  isOutdated(): boolean {
    return this.#savedVersion === this.text.version && this.#equalsDisk() === false;
  }

  /** Undefined if there is no file on a disk to compare with. */
  #equalsDisk(): boolean | undefined {
    const { disk } = this.workspace;
    if (!isAbsolute(this.path) || disk.isRemote(this.path)) return undefined;
    const saved = attempt(() => readManifestText(disk, this.path));
    return saved instanceof FileError ? undefined : asEditorsShow(saved.text) === asEditorsShow(this.text.getText());
  }

  #detect(text: string): Detected | undefined {
    if (this.#last?.document.text === text) return this.#last;
    const { environment, fileNames } = this.workspace;
    const name = isAbsolute(this.path) || fileNames.has(basename(this.path)) ? basename(this.path) : undefined;
    return (this.#last = detect(environment.formats, name, text) ?? (this.#last && continueAs(this.#last, text)));
  }
}
