import type { Options, Text } from '../../core';

export const suggestOptions: Options<{
  debounce: number;
  /** Another name for `debounce`. */
  delay?: number;
  minLength: number;
  /** Another name for `minLength`. */
  minlength?: number;
  focusFirst: boolean;
  label: Text;
  count: Text<{ count: number }>;
}> = {
  name: 'suggest',
  defaults: {
    debounce: 200,
    minLength: 0,
    focusFirst: false,
    label: 'Suggestions',
    count: 'Suggestions: {count}',
  },
};
