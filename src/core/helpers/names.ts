export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/[-:_]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The name under which AngularJS knows an attribute: `data-ng-if` is `ngIf`. */
export function normalize(attribute: string): string {
  return camelCase(attribute.replace(/^(x|data)[-:_]/, ''));
}

/** The reverse of `normalize`. */
export function denormalize(name: string): string {
  return kebabCase(name).replace(/^(x|data)-/, 'data-$&');
}

let lastId = 0;

/** An id that no other call returns. */
export function uniqueId(hint: string): string {
  return `jn-${hint}-${++lastId}`;
}
