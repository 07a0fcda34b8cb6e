import { type Bytes, UnknownEncoding } from './bytes';
import { INSTANCE, readAlias, readDescription, readSort, readType, TYPE } from './types';

const [ALIASES, TYPES, IMPORTS, EXPORTS] = [6, 7, 10, 11];

/** What a component needs of its host and gives it, gathered section by section. */
export class Linkage {
  /** Without those that hold types alone. */
  readonly imports: string[] = [];
  readonly exports: string[] = [];
  /** For each type so far: whether it is that of an instance which holds types alone. */
  readonly #isOnlyTypes: boolean[] = [];

  reads(section: number): boolean {
    return [ALIASES, TYPES, IMPORTS, EXPORTS].includes(section);
  }

  read(section: number, body: Bytes): void {
    body.list(() => {
      if (section === TYPES) this.#isOnlyTypes.push(readType(body));
      else if (
        (section === ALIASES ? readAlias(body) : section === IMPORTS ? this.#import(body) : this.#export(body)) === TYPE
      ) {
        this.#isOnlyTypes.push(false);
      }
    });
    if (body.offset !== body.bytes.length) throw new UnknownEncoding();
  }

  /** Gives its sort. */
  #import(body: Bytes): number {
    const [name, { sort, index = -1, isAlias }] = [body.name(), readDescription(body)];
    if (!isAlias && !(sort === INSTANCE && this.#isOnlyTypes[index])) this.imports.push(name);
    return sort;
  }

  /** Gives its sort. */
  #export(body: Bytes): number {
    const [name, sort] = [body.name(), readSort(body), body.number()];
    body.optional(() => readDescription(body));
    this.exports.push(name);
    return sort;
  }
}
