import { hash } from 'node:crypto';
import { basename, dirname, isWithin, resolve } from '../../server/src/base/paths';
import { chunksOf, FileError } from '../../server/src/disk/file-system';

export const link = (target) => ({ target });
export const PIPE = { pipe: true };
export const notExecutable = (text) => Object.assign(Buffer.from(text), { isExecutable: false });

/** A file system in a map of whole paths. It logs every call, and how many bytes each read took. */
export class MemoryDisk {
  calls = [];

  constructor(files = {}) {
    this.files = new Map(Object.entries(files).filter(([, content]) => content !== undefined));
  }

  #bytes(path) {
    const content = this.files.get(path);
    return typeof content === 'string' ? Buffer.from(content) : content;
  }

  #kind(path) {
    const content = this.files.get(path);
    if (content !== undefined) return content.target ? 'link' : content.pipe ? 'other' : 'file';
    return [...this.files.keys()].some((each) => isWithin(path, each)) ? 'folder' : undefined;
  }

  realPath(path, hops = 0) {
    if (dirname(path) === path) return path;
    const folder = this.realPath(dirname(path), hops);
    const own = folder && resolve(folder, basename(path));
    const target = this.files.get(own)?.target;
    if (!target) return own && this.#kind(own) ? own : undefined;
    return hops > 8 ? undefined : this.realPath(resolve(folder, target), hops + 1);
  }

  list(folder) {
    this.calls.push(['list', folder]);
    const real = this.realPath(folder);
    if (!real || this.#kind(real) !== 'folder') throw new FileError(folder, 'does not exist');
    const inside = [...this.files.keys()].filter((path) => isWithin(real, path));
    const names = inside.map((path) => path.slice(real.length).split('/').find(Boolean));
    return new Map([...new Set(names)].map((name) => [name, this.#kind(resolve(real, name))]));
  }

  stat(path) {
    this.calls.push(['stat', path]);
    const real = this.realPath(path);
    return (
      real && {
        kind: this.#kind(real),
        size: this.#bytes(real)?.length ?? 0,
        isExecutable: this.files.get(real)?.isExecutable,
        stamp: this.#stamp(real),
      }
    );
  }

  #stamp(real) {
    if (this.files.has(real)) {
      return this.#bytes(real) instanceof Uint8Array ? hash('sha1', this.#bytes(real)) : 'unreadable';
    }
    const inside = [...this.files].filter(([path]) => isWithin(real, path));
    return inside.map(([path, { target = '' }]) => `${path}>${target}`).join();
  }

  chunks(path) {
    return chunksOf(this.read(path, (size) => size).bytes);
  }

  read(path, wanted, from = 0) {
    const bytes = this.#bytes(this.realPath(path));
    if (!(bytes instanceof Uint8Array)) {
      throw new FileError(path, bytes ? 'is not open to this user' : 'does not exist');
    }
    const head = bytes.subarray(from, from + wanted(bytes.length));
    this.calls.push(['read', path, head.length]);
    return { bytes: head, size: bytes.length };
  }
}
