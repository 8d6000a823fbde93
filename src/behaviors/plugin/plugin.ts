import type angular from 'angular';
import { type Bindings, type Digest, Directive, type Requires, whenReady } from '../../core';
import { isDisabled } from '../../core/disabled';
import { isObject, show } from '../../core/errors';
import { isThenable } from '../../core/replies';

/** What an adapter may call. Each is safe in or out of a digest, and does nothing after teardown. */
export interface PluginApi<Value = unknown> {
  /** Hands a person's change to `ng-model`. */
  setValue(value: Value): void;
  /** Marks `ng-model` as touched. */
  touch(): void;
  /** Like `jnDigest.wrap`. */
  wrap: Digest['wrap'];
}

/** How to drive a library that knows nothing of AngularJS. */
export interface PluginAdapter<Instance = unknown, Options = unknown, Value = unknown> {
  create(element: HTMLElement, options: Options, api: PluginApi<Value>): Instance | PromiseLike<Instance>;
  /** Without it, a change of options destroys the instance and creates another. */
  update?(instance: Instance, options: Options): void;
  destroy?(instance: Instance, element: HTMLElement): void;
  /** Shows the value of `ng-model`. */
  render?(instance: Instance, value: Value): void;
  setDisabled?(instance: Instance, disabled: boolean): void;
}

interface Running {
  /** The value of `jn-plugin` that it was started for. */
  readonly given: unknown;
  readonly adapter: PluginAdapter;
  readonly instance: unknown;
}

/** Runs an outside library on its element, once the element's content has rendered. */
export class Plugin extends Directive {
  static readonly selector = '[jn-plugin]';
  // Its $postLink comes after that of an input, whose rendering it takes over.
  static readonly priority = 2;
  static readonly require = { model: '?ngModel' } satisfies Requires<Plugin>;
  static readonly bindings = {
    adapter: '<jnPlugin',
    readSettings: '&?jnPluginOptions',
  } satisfies Bindings<Plugin>;

  /** An object with `create`, `update` and `destroy`, or the name of a service that is one. */
  adapter: unknown;
  /** What `create` and `update` get. Its own properties are watched. */
  readSettings?: () => unknown;

  readonly model?: angular.INgModelController;

  private settings: unknown;
  private running?: Running;
  private stop?: () => void;
  private rendering = false;
  /** The options changed while `create` was still at work. */
  private stale = false;

  $postLink(): void {
    const { model } = this;
    if (model) {
      const render = model.$render.bind(model);
      model.$render = () => (this.running?.adapter.render ? this.render() : render());
    }
    this.attrs.$observe('disabled', () => this.setDisabled());
    whenReady(this, () => {
      this.watchCollection(this.parse('jnPluginOptions'), (settings) => {
        this.settings = settings;
        this.update();
      });
      this.watch(
        () => this.adapter,
        () => this.start(),
      );
    });
  }

  private update(): void {
    const { running } = this;
    if (!running || running.given !== this.adapter) this.stale = true;
    else if (running.adapter.update) running.adapter.update(running.instance, this.settings);
    else this.start();
  }

  private start(): void {
    this.stop?.();
    if (this.adapter == null) return;
    const adapter = this.findAdapter();
    const { element, settings, adapter: given, digest } = this;
    this.stale = false;
    let active = true;
    let created: Running | undefined;
    const wrap: Digest['wrap'] = (callback) =>
      function (...args) {
        return active ? digest.run(() => callback.apply(this, args)) : undefined;
      };
    // Many libraries report a value that was set from outside as a change.
    const setValue = wrap((value: unknown) => created && !this.rendering && this.model?.$setViewValue(value));
    const take = (instance: unknown): void => {
      if (!active) return adapter.destroy?.(instance, element);
      this.running = created = { given, adapter, instance };
      if (this.stale) this.update();
      this.render();
      this.setDisabled();
    };
    this.stop = this.onDestroy(() => {
      active = false;
      this.running = undefined;
      if (created) adapter.destroy?.(created.instance, element);
    });
    const instance = adapter.create(element, settings, {
      wrap,
      setValue,
      touch: wrap(() => this.model?.$setTouched()),
    });
    if (!isThenable(instance)) take(instance);
    else instance.then(digest.wrap(take), wrap(this.inject('$exceptionHandler')));
  }

  private findAdapter(): PluginAdapter {
    const { adapter: given, injector } = this;
    const adapter: unknown = typeof given === 'string' && injector.has(given) ? injector.get(given) : given;
    if (isObject(adapter) && typeof adapter.create === 'function') return adapter as unknown as PluginAdapter;
    throw this.error('bad-adapter', `got ${show(given)}. Give an object with create, update and destroy.`);
  }

  private render(): void {
    const { running, model } = this;
    this.rendering = true;
    try {
      if (model) running?.adapter.render?.(running.instance, model.$viewValue);
    } finally {
      this.rendering = false;
    }
  }

  private setDisabled(): void {
    this.running?.adapter.setDisabled?.(this.running.instance, isDisabled(this.attrs));
  }
}
