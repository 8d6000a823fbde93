import type { Options, Text } from '../../core';

export const suggestOptions: Options<{
  debounce: number;
  minLength: number;
  focusFirst: boolean;
  label: Text;
  count: Text<{ count: number }>;
}> = {
  name: 'suggest',
  aliases: { delay: 'debounce', minlength: 'minLength' },
  defaults: {
    debounce: 200,
    minLength: 0,
    focusFirst: false,
    label: 'Suggestions',
    count: 'Suggestions: {count}',
  },
};
