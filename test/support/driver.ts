import { settle } from './time';

export interface Point {
  x: number;
  y: number;
}

export type Button = 'left' | 'middle' | 'right';

export interface Media {
  colorScheme?: 'light' | 'dark';
  reducedMotion?: 'reduce' | 'no-preference';
  forcedColors?: 'active' | 'none';
}

/** All that a browser must offer, as `window.drive(command, ...args)`. Points are in viewport pixels. */
export interface Driver {
  keyDown(key: string): void;
  keyUp(key: string): void;
  press(keys: string): void;
  type(text: string): void;
  /** Enters text with no key events, and ends a composition. */
  insertText(text: string): void;
  compose(text: string): void;
  mouseMove(to: Point): void;
  mouseDown(button: Button): void;
  mouseUp(button: Button): void;
  click(button: Button, count: number): void;
  wheel(by: Point): void;
  touch(phase: 'Start' | 'Move' | 'End', at?: Point): void;
  /** Clicks, and answers the file picker that opens. `bytes` is Base64. */
  chooseFiles(at: Point, files: { name: string; type: string; bytes: string }[]): void;
  /** Before each spec, undoes what only this browser keeps, such as the focus in its toolbar. */
  reset(): void;
  /** With no argument, these restore the default. */
  timeZone(name?: string): void;
  viewport(size?: { width: number; height: number }): void;
  media(features?: Media): void;
}

/** What a spec has left held or changed, as the commands that undo it. */
const undo = new Map<string, unknown[]>();

export async function drive<Name extends keyof Driver>(name: Name, ...args: Parameters<Driver[Name]>) {
  const [first] = args as string[];
  if (name === 'keyDown') undo.set(first, ['keyUp', first]);
  if (name === 'mouseDown') undo.set(first, ['mouseUp', first]);
  if (name === 'keyUp' || name === 'mouseUp') undo.delete(first);
  if (name === 'mouseMove' || name === 'chooseFiles') undo.set('pointer', ['mouseMove', { x: -1, y: -1 }]);
  if (name === 'touch' && first === 'End') undo.delete(name);
  if (name === 'touch' && first === 'Start') undo.set(name, [name, 'End']);
  if (name === 'viewport' || name === 'media' || name === 'timeZone') undo.set(name, [name]);
  await window['drive'](name, ...args);
}

export async function resetDriver() {
  const commands = [...undo.values()];
  undo.clear();
  for (const command of commands) await window['drive'](...command);
  // The frame learns of a new size or scheme a little later than the driver does.
  if (commands.some(([name]) => name === 'viewport' || name === 'media')) await settle();
}
