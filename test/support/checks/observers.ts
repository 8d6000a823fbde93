import { hold, holds, type Hold } from './ledger';

export function trackObservers() {
  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    track(name, prototype);
  }
}

function track(name: string, prototype) {
  const { observe, unobserve, disconnect } = prototype;
  const watched = new WeakMap<object, Map<Node, Hold>>();

  prototype.observe = function (target: Node, options) {
    observe.call(this, target, options);
    const targets = watched.get(this) ?? new Map<Node, Hold>();
    watched.set(this, targets);
    if (targets.has(target)) return;
    const what = `${name} still observes <${target.nodeName.toLowerCase()}>`;
    targets.set(
      target,
      hold(what, () => this.disconnect()),
    );
  };

  prototype.disconnect = function () {
    disconnect.call(this);
    watched.get(this)?.forEach((entry) => holds.delete(entry));
    watched.delete(this);
  };

  if (!unobserve) return;
  prototype.unobserve = function (target: Node) {
    unobserve.call(this, target);
    holds.delete(watched.get(this)?.get(target) as Hold);
    watched.get(this)?.delete(target);
  };
}
