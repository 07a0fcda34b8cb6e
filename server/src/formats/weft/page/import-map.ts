import { json } from '../../../document/json';
import { type Member, membersOf, nodeAt, textOf } from '../../../document/tree';

/** A page's import map. Its addresses start at the page. */
export class ImportMap {
  /** Waybill does not work out which script lies in which scope. */
  readonly hasScopes: boolean;
  readonly #imports: readonly Member[];

  constructor(text = '') {
    const { root } = json.parse(text);
    this.hasScopes = membersOf(root && nodeAt(root, 'scopes')).length > 0;
    this.#imports = membersOf(root && nodeAt(root, 'imports')).toSorted((a, b) => b.key.length - a.key.length);
  }

  /** Undefined for a specifier that it does not name. */
  addressOf(specifier: string): string | undefined {
    const entry = this.#imports.find(
      ({ key }) => key === specifier || (key.endsWith('/') && specifier.startsWith(key)),
    );
    const address = textOf(entry?.value);
    return entry && address !== undefined ? address + specifier.slice(entry.key.length) : undefined;
  }
}
