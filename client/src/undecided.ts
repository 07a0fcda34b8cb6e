import type { Memento } from 'vscode';
import type { DocumentStatus } from '../../server/src/lsp/protocol';

const KEY = 'undecided';

/**
 * Remembers the manifests that were created empty and have no flavour yet, so that they still get completion after a
 * restart.
 */
export class UndecidedManifests {
  constructor(private readonly state: Memento) {}

  get uris(): string[] {
    return this.state.get<string[]>(KEY, []);
  }

  note({ uri, isUndecided = false }: DocumentStatus): void {
    if (this.uris.includes(uri) === isUndecided) return;
    void this.state.update(KEY, isUndecided ? [...this.uris, uri] : this.uris.filter((each) => each !== uri));
  }
}
