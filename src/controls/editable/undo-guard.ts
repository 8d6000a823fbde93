/**
 * The browser keeps its undo steps when code replaces the content, and would apply them to the new text.
 * This says which steps belong to content that has gone.
 */
export class UndoGuard {
  private hasOldSteps = false;
  private isEdited = false;
  private isUndoing = false;
  /** Whether nothing has been edited since the last render, or all of it has been undone. */
  private isAtStart = true;
  private renderedValue = '';

  onRender(value: string): void {
    this.hasOldSteps ||= this.isEdited;
    this.isEdited = false;
    this.isAtStart = true;
    this.renderedValue = value;
  }

  /** Takes the `inputType` of each `beforeinput`, and says whether the browser may go ahead. */
  allows(inputType: string): boolean {
    this.isUndoing = inputType === 'historyUndo';
    if (!this.hasOldSteps) return true;
    return this.isUndoing ? !this.isAtStart : inputType !== 'historyRedo' || this.isEdited;
  }

  onEdit(value: string): void {
    this.isEdited = true;
    this.isAtStart = this.isUndoing && value === this.renderedValue;
    this.isUndoing = false;
  }
}
