import type { Memento } from 'vscode';
import type { DocumentStatus } from '../../server/src/lsp/protocol';

const KEY = 'undecided';

/** The manifests that were begun empty and have no flavour yet, kept so that they get help after a restart too. */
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
