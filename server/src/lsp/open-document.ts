import type { TextDocument } from 'vscode-languageserver-textdocument';
import { basename, isAbsolute } from '../base/paths';
import { type Manifest, PLAIN_UTF8, type Storage } from '../core/manifest';
import { attempt, FileError } from '../workspace/file-system';
import { bufferSource, readSource } from '../workspace/source';
import type { Survey } from '../workspace/survey';

/** What is known of the disk around a document. It lasts from one keystroke to the next, and no longer than a file event. */
interface Surroundings {
  /** The editor hides a BOM and the encoding, so only the saved file can tell. */
  saved?: Storage;
  isInWorkspace?: boolean;
}

/** A document that the editor holds. Its text counts over the disk. */
export class OpenDocument {
  /** Its file has been deleted since its last edit. */
  isDeleted = false;
  surroundings: Surroundings = {};
  #loaded: { readonly version: number; readonly manifest: Manifest | undefined } | undefined;
  #lastRecognised: Manifest | undefined;

  constructor(
    readonly path: string,
    readonly text: TextDocument,
  ) {}

  /** False for a script and any other file that is open only to be read. */
  couldBeManifest({ workspace }: Survey): boolean {
    return !isAbsolute(this.path) || workspace.fileNames.has(basename(this.path));
  }

  manifest(survey: Survey): Manifest | undefined {
    if (this.isDeleted || !this.couldBeManifest(survey)) return undefined;
    const { version } = this.text;
    if (this.#loaded?.version !== version) {
      const source = bufferSource(this.text.getText(), (this.surroundings.saved ??= this.#readSaved(survey)));
      const manifest = survey.load(this.path, source, { previous: this.#lastRecognised });
      this.#loaded = { version, manifest };
      // A flavour that the user chose ends with their choice.
      this.#lastRecognised = survey.policyFor(this.path).chosenFlavour(this.path) ? undefined : manifest;
    }
    return this.#loaded.manifest;
  }

  /** For when files or settings have changed. */
  forget(): void {
    this.surroundings = {};
    this.#loaded = undefined;
  }

  #readSaved({ disk }: Survey): Storage {
    const source = isAbsolute(this.path) ? attempt(() => readSource(disk.fileSystem, this.path)) : undefined;
    return !source || source instanceof FileError ? PLAIN_UTF8 : source.storage;
  }
}
