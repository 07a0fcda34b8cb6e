import type { TextDocument } from 'vscode-languageserver-textdocument';
import { basename, isAbsolute } from '../base/paths';
import { type Manifest, PLAIN_UTF8, type Storage } from '../core/manifest';
import { NO_FLAVOUR } from '../workspace/config-schema';
import { attempt, FileError } from '../workspace/file-system';
import type { Snapshot } from '../workspace/snapshot';
import { bufferSource, readSource } from '../workspace/source';
import type { Workspace } from '../workspace/workspace';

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
  /** The user's choice for an untitled document, which no setting can hold. */
  chosenFlavour: string | undefined;
  surroundings: Surroundings = {};
  #loaded: { readonly version: number; readonly manifest: Manifest | undefined } | undefined;
  #lastRecognised: Manifest | undefined;

  constructor(
    readonly path: string,
    /** Its name in the index, which differs where it was opened through a link. */
    public identity: string,
    readonly text: TextDocument,
  ) {}

  /** False for a script and any other file that is open only to be read. */
  couldBeManifest({ fileNames }: Workspace): boolean {
    return !isAbsolute(this.path) || fileNames.has(basename(this.path));
  }

  manifest(snapshot: Snapshot): Manifest | undefined {
    if (this.isDeleted || this.chosenFlavour === NO_FLAVOUR || !this.couldBeManifest(snapshot.workspace)) {
      return undefined;
    }
    const { version } = this.text;
    if (this.#loaded?.version !== version) {
      const source = bufferSource(this.text.getText(), (this.surroundings.saved ??= this.#readSaved(snapshot)));
      const format = snapshot.workspace.environment.formats.find(({ id }) => id === this.chosenFlavour);
      const manifest = snapshot.load(this.path, source, { format, previous: this.#lastRecognised });
      this.#loaded = { version, manifest };
      // A flavour that the user chose ends with their choice.
      this.#lastRecognised = (format ?? snapshot.policyFor(this.path).chosenFlavour(this.path)) ? undefined : manifest;
    }
    return this.#loaded.manifest;
  }

  /** For when files or settings have changed. */
  forget(): void {
    this.surroundings = {};
    this.#loaded = undefined;
  }

  #readSaved({ disk }: Snapshot): Storage {
    const source = isAbsolute(this.path) ? attempt(() => readSource(disk.fileSystem, this.path)) : undefined;
    return !source || source instanceof FileError ? PLAIN_UTF8 : source.storage;
  }
}
