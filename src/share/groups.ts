import type { Directive, Injector, Undo } from '../core';

/** Directives of one application that share a key, in order of arrival. */
export class Groups<Member extends Directive> {
  private readonly byApp = new WeakMap<Injector, Map<string, Set<Member>>>();

  of(injector: Injector, key: string): Member[] {
    return [...(this.byApp.get(injector)?.get(key) ?? [])];
  }

  /** The earliest member that passes the test. Unlike `of`, it does not copy the group. */
  find(injector: Injector, key: string, test: (member: Member) => boolean): Member | undefined {
    for (const member of this.byApp.get(injector)?.get(key) ?? []) if (test(member)) return member;
    return undefined;
  }

  /** Adds a member until it is destroyed. Returns a function that removes it sooner. */
  join(member: Member, key: string, onLeave?: () => void): Undo {
    const groups = this.byApp.get(member.injector) ?? new Map<string, Set<Member>>();
    const group = (groups.get(key) ?? new Set()).add(member);
    this.byApp.set(member.injector, groups.set(key, group));
    return member.onDestroy(() => {
      group.delete(member);
      if (!group.size) groups.delete(key);
      onLeave?.();
    });
  }
}
