import { collectionOptions } from '../../collections/options';
import type { Tree } from '../../collections/tree/tree';
import type { Renderers } from '../../compose/render';
import { type Bindings, Directive, fill, Latest } from '../../core';
import { create } from '../../core/helpers/dom';
import { readKey } from '../../interaction/paths';
import type { Form } from '../../controls/models';
import { DefinitionError } from '../form/check-definition';
import { type FieldDefinition, type FormDefinition, type OptionSource, typeOf } from '../form/definition';
import { copyJson, sameJson } from '../form/json';
import type { Validators } from '../../controls/validate/validators';
import { FileError, readDefinition, toDefinition, withoutResource } from './definition-file';
import { FieldEditor } from './field-editor';
import { childrenOf, type Direction, limitPassedBy, mayHold, parentOf, placeAfterStep } from './field-tree';
import { leaveOuterForm } from './outer-form';
import { typeName } from './settings';
import { BUILDER_TEMPLATE } from './template';
import { builderOptions, type BuilderOptions } from './texts';
import { Workpiece } from './workpiece';

type Action = 'undo' | 'redo' | 'remove' | Direction;

/** The built-in rules that take no limit. A field has settings of its own for the others. */
const BUILT_IN_RULES = ['required', 'email', 'url', 'number', 'date'];
const NO_OPTIONS: OptionSource = () => [];

/** Lets people make a form: add, edit, remove and reorder fields, with a preview, undo, import and export. */
export class FormBuilder extends Directive {
  static readonly selector = 'jn-form-builder';
  static readonly template = BUILDER_TEMPLATE;
  static readonly bindings = {
    definition: '<',
    sources: '<?',
    onChange: '&?',
  } satisfies Bindings<FormBuilder>;

  /** Two-way: `{version, fields}`. Each change makes a new object; the one that was given is never changed. */
  definition?: FormDefinition | null;
  /** Functions that load options in the preview, by name. */
  sources?: Record<string, OptionSource>;
  /** Called after a person's change, with the definition as `$value`. */
  onChange?: (locals: { $value: FormDefinition }) => void;

  work = new Workpiece({ version: 1, fields: [] });
  tree?: Tree;
  editor?: FieldEditor;
  preview = copyJson(this.work.root);
  sample = {};
  newType?: string;
  notice = '';
  fault = '';
  /** A source that is not at hand here may well be where the form is used. */
  readonly previewSources = new Proxy(
    {},
    { get: (_, name) => readKey(this.sources, String(name)) ?? NO_OPTIONS },
  );

  private readonly reading = new Latest(this);
  /** The caller's definition as it last was, unless it was refused. */
  private seen: unknown;
  /** What the caller's expression gave when it was last read. */
  private given: unknown;

  get texts(): BuilderOptions {
    return this.options(builderOptions);
  }

  $onInit(): void {
    leaveOuterForm(this);
    this.listen(this.element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    this.newType = this.texts.types[0];
    let changes = 0;
    const inputs = (): unknown[] => {
      const { seen } = this;
      const definition = withoutResource(this.definition) as FormDefinition | undefined;
      // A change made in place must show, or the next one made here would overwrite it.
      if (seen && !sameJson(definition, seen)) [this.seen, changes] = [undefined, changes + 1];
      return [this.definition, changes, ...[definition?.fields].flat()];
    };
    this.watchCollection(inputs, () => this.open());
    this.watch(
      () => this.work.selected,
      (field) => (this.editor = field && this.editorFor(field)),
    );
    this.onOptionsChange(() => this.editor?.describe());
  }

  typeName(type: string): string {
    return typeName(type, this.texts);
  }

  nameOf(field: FieldDefinition): string {
    return field.label || [field.key ?? this.kindOf(field)].flat().join('.');
  }

  kindOf(field: FieldDefinition): string {
    return this.typeName(typeOf(field));
  }

  mayHold(parent: FieldDefinition | undefined, field: FieldDefinition): boolean {
    return mayHold(this.work.root, parent ?? this.work.root, field);
  }

  can(action: Action): boolean {
    const { root, selected, history } = this.work;
    if (action === 'undo' || action === 'redo') return action === 'undo' ? history.canUndo : history.canRedo;
    return !!selected && (action === 'remove' || !!placeAfterStep(root, selected, action));
  }

  act(action: Action): void {
    const { work } = this;
    const field = work.selected as FieldDefinition;
    if (!this.can(action)) return;
    if (action === 'undo' || action === 'redo') {
      work.travel(action);
      this.sample = {};
      this.publish();
      this.reveal();
    } else if (action === 'remove') {
      work.remove(field);
      this.commit();
      this.reveal(fill(this.texts.removed, { label: this.nameOf(field) }));
    } else {
      work.step(field, action);
      if (!this.moved(field)) return;
      const siblings = childrenOf(parentOf(work.root, field));
      const place = {
        label: this.nameOf(field),
        position: siblings.indexOf(field) + 1,
        count: siblings.length,
      };
      this.reveal(fill(this.options(collectionOptions).moved, place));
    }
  }

  add(): void {
    const field = this.work.add(this.newType ?? 'text', this.texts);
    if (this.commit()) this.reveal(fill(this.texts.added, { label: this.nameOf(field) }));
  }

  moved(field: FieldDefinition): boolean {
    this.work.selected = field;
    this.editor?.describe();
    return this.commit();
  }

  edit(path: string, settings: Form): void {
    this.editor?.edit(path);
    this.editor?.showFaults(settings);
    // The preview takes a default only into a new model.
    if (/^(item\.)?(default|type|key|hasItem|optional|zoned)/.test(path)) this.sample = {};
    this.commit(path);
  }

  pickFile(): void {
    this.element.querySelector<HTMLElement>('[type=file]')?.click();
  }

  importPicked(picker: HTMLInputElement): void {
    const file = picker.files?.item(0);
    picker.value = '';
    if (file) this.importFile(file);
  }

  /** @public Reads a saved definition. A file that cannot be used gets a message, and leaves the work as it was. */
  importFile(file: File): void {
    const { name } = file;
    this.catchUp();
    this.notice = this.fault = '';
    this.reading.run(
      () => readDefinition(file, (type) => this.isType(type)),
      (definition) => {
        this.work.load(definition);
        this.sample = {};
        this.commit();
        this.notice = fill(this.texts.imported, { name });
      },
      (error) => {
        this.fault =
          error instanceof FileError
            ? fill(this.texts[error.reason], { name, ...error.place })
            : fill(this.texts.notDefinition, { name, problem: (error as Error).message });
      },
    );
  }

  /** @public The definition as it is exported. */
  toJson(): string {
    this.catchUp();
    return `${JSON.stringify(this.work.root, null, 2)}\n`;
  }

  download(): void {
    const href = URL.createObjectURL(new Blob([this.toJson()], { type: 'application/json' }));
    create('a', { href, download: 'form.json' }).click();
    URL.revokeObjectURL(href);
  }

  private editorFor(field: FieldDefinition): FieldEditor {
    const isRule = (name: string): boolean =>
      BUILT_IN_RULES.includes(name) || !!this.inject<Validators>('jnValidators').get(name);
    const isType = (type: string): boolean => this.isType(type);
    return new FieldEditor({ root: this.work.root, texts: () => this.texts, isRule, isType }, field);
  }

  private isType(type: string): boolean {
    return this.inject<Renderers>('jnRenderers').has('field', type);
  }

  private onKey(event: KeyboardEvent): void {
    const { tree } = this;
    const target = event.target as HTMLElement;
    const key = event.key?.toLowerCase();
    // Inputs keep their own undo.
    if (!tree || !target.closest('.jn-builder-bar, .jn-builder-fields')) return;
    const row = tree.window.rowOf(target);
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (row && (key === 'delete' || key === 'backspace')) {
      this.work.selected = tree.shown[row.index].entry.node as FieldDefinition;
      this.digest.run(() => this.act('remove'));
    } else if (isCommand && (key === 'z' || key === 'y')) {
      this.digest.run(() => this.act(key === 'y' || event.shiftKey ? 'redo' : 'undo'));
    } else return;
    event.preventDefault();
    if (row && !tree.shown.length) this.element.querySelector<HTMLElement>('[data-primary]')?.focus();
    else if (row && this.work.selected) tree.focusRow(tree.indexOfKey(this.work.selected));
  }

  /** Scrolls to the selected field once the list has it, and says what happened. */
  private reveal(news = ''): void {
    this.tree?.announce(news);
    this.perDigest(
      () => this.work.selected && this.tree?.scrollToIndex(this.tree.indexOfKey(this.work.selected)),
    )();
  }

  private readGiven(): unknown {
    const isFixed = this.definition !== undefined && /^\s*::/.test(this.attrs.definition as string);
    return isFixed ? this.definition : this.parse('definition')(this.callerScope);
  }

  /** Takes a definition that was set since the last digest. */
  private catchUp(): void {
    const given = this.readGiven();
    if (sameJson(withoutResource(given), this.given)) return;
    this.definition = given as FormDefinition;
    this.attempt(() => this.open());
  }

  /** Takes the caller's definition. A copy of the work, as a store or a server hands back, changes nothing. */
  private open(): void {
    const { work } = this;
    const definition = withoutResource(this.definition);
    this.given = this.readGiven();
    try {
      if (!sameJson(definition, copyJson(work.root))) {
        this.work = new Workpiece(toDefinition(definition ?? [], (type) => this.isType(type)));
        this.preview = copyJson(this.work.root);
        this.sample = {};
        this.notice = this.fault = '';
        this.reading.cancel();
      }
      this.seen = copyJson(definition);
      this.given = copyJson(withoutResource(this.readGiven()));
    } catch (error) {
      this.seen = undefined;
      throw error instanceof DefinitionError ? this.error(error.code, error.message) : error;
    }
  }

  /** Saves what has changed, unless that passes a limit. Returns whether it stands. */
  private commit(setting?: string): boolean {
    const passed = limitPassedBy(this.work.root);
    if (passed) {
      this.work.revert();
      this.notice = '';
      this.fault = fill(this.texts[passed.reason], { limit: passed.limit.toLocaleString(this.locale) });
    } else if (this.work.record(setting)) this.publish();
    return !passed;
  }

  private publish(): void {
    const $value = copyJson(this.work.root);
    this.preview = copyJson($value);
    this.notice = this.fault = '';
    this.assign('definition', $value);
    this.attempt(() => this.onChange?.({ $value }));
  }
}
