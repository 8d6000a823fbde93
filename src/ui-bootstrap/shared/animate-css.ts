/** A running animation. */
export interface Runner {
  end(): void;
  then(onEnd: () => void, onCancel: () => void): unknown;
}

/** `$animateCss`. Without ngAnimate, it applies its classes and styles in the next frame. */
export type AnimateCss = (element: JQLite, options: object) => { start(): Runner };
