import { type InputKind, LongCell, type Owner, PlainCell, type Reader, recording, type ValueCell } from './cell';
import { revalidateUnder } from './engine';
import type { Steps } from './steps';

const UNOWNED: Owner = {
  release(cell) {
    for (const source of cell.sources.keys()) source.removeReader(cell);
    cell.sources.clear();
  },
};

/** A subscription to a result. It keeps the result's dependencies cached, and is notified when one may have changed. */
export class Watch<T> implements Reader {
  constructor(
    private readonly cell: ValueCell<T>,
    private readonly onMaybeStale?: () => void,
  ) {
    cell.readers.add(this);
  }

  static of<T>(compute: () => T, onMaybeStale?: () => void): Watch<T> {
    return new Watch(new PlainCell(UNOWNED, '', {}, compute), onMaybeStale);
  }

  static ofSteps<T>(compute: () => Steps<T>): Watch<T> {
    return new Watch(new LongCell(UNOWNED, '', {}, compute));
  }

  get isMaybeStale(): boolean {
    return this.cell.isMaybeStale;
  }

  /** May throw a `Suspension`. */
  read(): T {
    const value = recording(undefined, () => this.cell.read());
    if (this.isMaybeStale) this.markMaybeStale();
    return value;
  }

  markMaybeStale(): void {
    this.onMaybeStale?.();
  }

  /** Compares the inputs that the result depends on with the disk. */
  revalidate(upTo: InputKind): Steps {
    return revalidateUnder([this.cell], upTo);
  }

  dispose(): void {
    this.cell.removeReader(this);
  }
}
