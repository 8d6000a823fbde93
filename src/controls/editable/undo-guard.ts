/**
 * The browser keeps its undo steps when code replaces the content, and would apply them to the new text.
 * This says which steps belong to content that has gone.
 */
export class UndoGuard {
  private hasOldSteps = false;
  private isEdited = false;
  private renderedValue = '';

  onRender(value: string): void {
    this.hasOldSteps ||= this.isEdited;
    this.isEdited = false;
    this.renderedValue = value;
  }

  onEdit(): void {
    this.isEdited = true;
  }

  /** Whether to refuse this `beforeinput`, while the content has this value. */
  forbids(inputType: string, value: string | undefined): boolean {
    if (!this.hasOldSteps) return false;
    if (inputType === 'historyUndo') return value === this.renderedValue;
    return inputType === 'historyRedo' && !this.isEdited;
  }
}
