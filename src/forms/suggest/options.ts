import type { Options, Text } from '../../core';

export const suggestOptions: Options<{
  debounce: number;
  minLength: number;
  label: Text;
  count: Text<{ count: number }>;
}> = {
  name: 'suggest',
  defaults: { debounce: 200, minLength: 0, label: 'Suggestions', count: 'Suggestions: {count}' },
};
