import { type Bindings, Directive, type Undo } from '../../core';
import { show } from '../../core/errors';
import { Groups } from '../groups';

const groups = new Groups<Sync>();

/** Keeps an expression the same in all elements with the same key. A newcomer takes the value that the others have. */
export class Sync extends Directive {
  static readonly selector = '[jn-sync]';
  static readonly bindings = { read: '&jnSync', key: '@jnSyncKey' } satisfies Bindings<Sync>;

  /** Two-way: an expression that can be assigned to. */
  read!: () => unknown;
  /** The name of the group. With none, the element syncs with nobody. */
  key!: string;

  /** The value that this member and the group last agreed on. */
  private agreed: unknown;
  private leave?: Undo;
  private changes = 0;

  $onInit(): void {
    if (!this.parse('jnSync').assign) {
      throw this.error(
        'not-assignable',
        `cannot assign to ${show(this.attrs.jnSync)}. Give a property, such as vm.cart.`,
      );
    }
    this.watch(() => this.check());
  }

  $onChanges(): void {
    if (!this.parse('jnSync').assign) return;
    this.leave?.();
    const shared = this.others().find(({ agreed }) => agreed !== undefined)?.agreed;
    this.leave = this.key ? groups.join(this, this.key) : undefined;
    this.agreed = undefined;
    if (shared !== undefined) this.take(shared);
    else this.check();
  }

  private others(): Sync[] {
    return groups.of(this.injector, this.key).filter((member) => member !== this);
  }

  private check(): number {
    const value = this.read();
    if (Object.is(value, this.agreed)) return this.changes;
    this.agreed = value;
    for (const member of this.others()) member.take(value);
    return ++this.changes;
  }

  private take(value: unknown): void {
    this.parse('jnSync').assign(this.scope, value);
    // Read back, so that a setter which copies or adjusts the value starts no echo.
    this.agreed = this.read();
  }
}
