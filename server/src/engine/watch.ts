import { LongCell, type Origin, type Owner, PlainCell, type Reader, recording, type ValueCell } from './cell';
import { confirmUnder } from './engine';
import type { Steps } from './steps';

const UNOWNED: Owner = {
  release(cell) {
    for (const source of cell.sources.keys()) source.removeReader(cell);
    cell.sources.clear();
  },
};

/** A driver's hold on a result. It keeps all that the result rests on in the engine, and hears when that changes. */
export class Watch<T> implements Reader {
  constructor(
    private readonly cell: ValueCell<T>,
    private readonly onSuspect?: () => void,
  ) {
    cell.readers.add(this);
  }

  static of<T>(compute: () => T, onSuspect?: () => void): Watch<T> {
    return new Watch(new PlainCell(UNOWNED, '', {}, compute), onSuspect);
  }

  static ofSteps<T>(compute: () => Steps<T>): Watch<T> {
    return new Watch(new LongCell(UNOWNED, '', {}, compute));
  }

  get isSuspect(): boolean {
    return this.cell.isSuspect;
  }

  /** May throw a `Suspension`. */
  read(): T {
    const value = recording(undefined, () => this.cell.read());
    if (this.isSuspect) this.suspect();
    return value;
  }

  suspect(): void {
    this.onSuspect?.();
  }

  /** Holds the inputs that the result rests on against the disk. */
  confirm(reach: Origin): Steps {
    return confirmUnder([this.cell], reach);
  }

  dispose(): void {
    this.cell.removeReader(this);
  }
}
