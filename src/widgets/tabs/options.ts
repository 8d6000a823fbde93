import type { Options, Text } from '../../core';

export interface TabsOptions {
  vertical: boolean;
  manual: boolean;
  eager: boolean;
  destroyOnLeave: boolean;
  close: Text<{ label: string }>;
}

export const tabsOptions: Options<TabsOptions> = {
  name: 'tabs',
  defaults: { vertical: false, manual: false, eager: false, destroyOnLeave: false, close: 'Close {label}' },
};
