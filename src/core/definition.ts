import type { Directive } from './directive';
import type { DirectiveStatics } from './statics';

type Mode<Sign extends string> = `${Sign}${string}`;

type BindingFor<Value> =
  | Mode<'<' | '='>
  | (string extends Value ? Mode<'@'> : never)
  | (boolean extends Value ? Mode<'flag'> : never)
  | (NonNullable<Value> extends (...args: never[]) => unknown ? Mode<'&'> : never)
  | (NonNullable<Value> extends string ? Mode<'@'> : never);

type OwnKeys<T> = Exclude<keyof T, keyof Directive>;

/**
 * AngularJS's bindings, checked against the class. One without `?` is a required attribute.
 * `'flag'` is an optional `<` for which the bare attribute, or `ng-disabled` and its kin, also counts.
 */
export type Bindings<T> = { readonly [Key in OwnKeys<T>]?: BindingFor<T[Key]> };

/** AngularJS's `require`, checked against the class: only a property that may be absent takes `?`. */
export type Requires<T> = {
  readonly [Key in OwnKeys<T>]?: null extends T[Key]
    ? string
    : undefined extends T[Key]
      ? string
      : `${'^' | Letter}${string}`;
};

type Split<Text> = Text extends `${infer First}${infer Rest}` ? First | Split<Rest> : never;
type Letter = Split<'abcdefghijklmnopqrstuvwxyz'>;

/** What `register` reads from a class. */
export interface DirectiveClass<T extends Directive = Directive> extends DirectiveStatics {
  new (...dependencies: never[]): T;
}

/** Rejects, at compile time, a class whose bindings or required controllers do not fit its properties. */
export type Checked<Class> =
  Class extends DirectiveClass<infer T>
    ? Class &
        (Class extends { bindings: infer B } ? { bindings: OnlyKeysOf<T, B> } : unknown) &
        (Class extends { require: infer R } ? { require: OnlyKeysOf<T, R> } : unknown)
    : never;

type OnlyKeysOf<T, Declared> = { [Key in keyof Declared]: Key extends keyof T ? string : never };
