import type { FieldDefinition, FormDefinition } from '../form/definition';
import { childrenOf, type Direction, fieldsUnder, holdsFields, parentOf, placeAfterStep } from './field-tree';
import { History } from './history';
import { essentials, typeName } from './settings';
import type { BuilderOptions } from './texts';

/** The definition that is being built, with its selected field and its past. */
export class Workpiece {
  readonly history: History<{ json: string; selectedAt: number }>;
  /** The groups that are open in the list. */
  expanded: FieldDefinition[] = [];

  private chosen?: FieldDefinition;
  private topic?: { field?: FieldDefinition; setting: string };

  constructor(public root: FormDefinition) {
    this.history = new History({ json: JSON.stringify(root), selectedAt: -1 });
    this.load(root);
  }

  get selected(): FieldDefinition | undefined {
    return this.chosen;
  }

  /** Undo returns to the field that was selected before a change, so that the change can be seen. */
  set selected(field: FieldDefinition | undefined) {
    this.chosen = field;
    if (JSON.stringify(this.root) === this.history.present.json)
      this.history.present.selectedAt = this.selectedAt;
  }

  private get selectedAt(): number {
    return fieldsUnder(this.root).indexOf(this.chosen as FieldDefinition);
  }

  load(root: FormDefinition, selectedAt = -1): void {
    const all = fieldsUnder((this.root = root));
    this.expanded = all.filter(holdsFields);
    this.chosen = all[selectedAt];
  }

  /** Adds a field inside the selected group if that is open, else after the selected field. */
  add(type: string, texts: BuilderOptions): FieldDefinition {
    const { root, selected = root } = this;
    const keys = new Set(fieldsUnder(root).map(({ key }) => key));
    let count = 1;
    while (keys.has(`${type}${count}`)) count++;
    const label = `${typeName(type, texts)} ${count}`;
    const field = { key: `${type}${count}`, type, label, ...essentials(type, texts) };
    const isOpen =
      holdsFields(selected) && (this.expanded.includes(selected) || !childrenOf(selected).length);
    const parent = isOpen ? selected : parentOf(root, selected);
    this.insert(field, parent, childrenOf(parent).indexOf(selected) + 1 || childrenOf(parent).length);
    return field;
  }

  /** Selects its neighbor, else its group. */
  remove(field: FieldDefinition): void {
    const parent = parentOf(this.root, field);
    const siblings = childrenOf(parent);
    const index = siblings.indexOf(field);
    siblings.splice(index, 1);
    this.chosen = siblings.at(index) ?? siblings.at(-1) ?? (parent === this.root ? undefined : parent);
  }

  step(field: FieldDefinition, direction: Direction): void {
    const place = placeAfterStep(this.root, field, direction);
    if (!place) return;
    this.remove(field);
    this.insert(field, place.parent, place.index);
  }

  /** Makes a step of what has changed, if anything has. Changes in a row to one `setting` are one step. */
  record(setting?: string): boolean {
    const { chosen: field, topic } = this;
    const json = JSON.stringify(this.root);
    if (json === this.history.present.json) return false;
    if (topic?.field !== field || topic?.setting !== setting)
      this.topic = setting ? { field, setting } : undefined;
    this.history.push({ json, selectedAt: this.selectedAt }, this.topic);
    return true;
  }

  travel(way: 'undo' | 'redo'): void {
    this.history[way]();
    const { json, selectedAt } = this.history.present;
    this.load(JSON.parse(json) as FormDefinition, selectedAt);
  }

  /** Takes back what has changed since the last step. The same groups stay open. */
  revert(): void {
    const { json, selectedAt } = this.history.present;
    const identity = ({ key, label }: FieldDefinition): string => JSON.stringify([key, label]);
    const open = new Set(this.expanded.map(identity));
    this.load(JSON.parse(json) as FormDefinition, selectedAt);
    this.expanded = this.expanded.filter((field) => open.has(identity(field)));
  }

  private insert(field: FieldDefinition, parent: FieldDefinition, index: number): void {
    childrenOf(parent).splice(index, 0, field);
    this.expanded = [...new Set([...this.expanded, parent])];
    this.chosen = field;
  }
}
