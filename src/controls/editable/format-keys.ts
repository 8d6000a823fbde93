import type { KeyTable } from '../../interaction/keys';
import { execCommand } from './editing';

/** Firefox has no formatting keys of its own. */
export const FORMAT_KEYS: KeyTable = {
  'Mod+b': (event) => format(event, 'bold'),
  'Mod+i': (event) => format(event, 'italic'),
  'Mod+u': (event) => format(event, 'underline'),
};

/** On a Mac only Command formats, because Control with a letter moves the caret. */
function format(event: KeyboardEvent, command: string): boolean {
  const isShortcut = navigator.userAgent.includes('Mac') ? event.metaKey : event.ctrlKey;
  if (!isShortcut || event.shiftKey) return false;
  execCommand(command);
  return true;
}
