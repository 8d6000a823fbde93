import type { Lifetime } from '../../core';

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Under 600 pixels wide, as a phone is. */
  readonly narrow: boolean;
  /** The main pointer is a finger. */
  readonly touch: boolean;
}

/** The viewport, as one owner sees it. Only one that is read is followed, and reading it forces no layout. */
export function viewportOf(owner: Lifetime, onChange?: () => void): Viewport {
  let known: Viewport | undefined;
  const read = (): Viewport => {
    if (known) return known;
    const notify = owner.perFrame(() => {
      known = measure();
      onChange?.();
    });
    owner.listen(window, 'resize', notify, { digest: 'never' });
    return (known = measure());
  };
  return {
    get width() {
      return read().width;
    },
    get height() {
      return read().height;
    },
    get narrow() {
      return read().narrow;
    },
    get touch() {
      return read().touch;
    },
  };
}

function measure(): Viewport {
  return {
    width: innerWidth,
    height: innerHeight,
    narrow: innerWidth < 600,
    touch: matchMedia('(pointer: coarse)').matches,
  };
}
