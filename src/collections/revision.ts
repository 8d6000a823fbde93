/**
 * An `immutable` collection counts its refreshes, and takes an array as unchanged while that count stays the same.
 * Any other collection has no revision, and so looks for changes in place in every digest.
 */
export type Revision = number | undefined;

/** Remembers which array was last read, and in which revision. */
export class LastRead {
  private array?: readonly unknown[];
  private revision: Revision;

  /** Returns whether the array has to be read again, and notes that it now is. */
  update(array: readonly unknown[], revision: Revision): boolean {
    if (revision !== undefined && revision === this.revision && array === this.array) return false;
    this.array = array;
    this.revision = revision;
    return true;
  }
}
