/**
 * The editing of one model. The form starts a new session when the caller gives another model, so a node
 * that keeps the session that it last saw can tell when to reset its state.
 */
export class EditSession {
  /** Whether a person has changed a field or submitted the form. */
  hasStarted = false;

  /** `model` is the object last seen. A caller that answers each edit with a copy stays in the same session. */
  constructor(
    public model: unknown,
    private wasSubmitted = false,
  ) {}

  /** The session for another model. A submit that came before it does not start it. */
  next(model: unknown): EditSession {
    return new EditSession(model, this.wasSubmitted);
  }

  noteSubmitted(isSubmitted: boolean): void {
    if (isSubmitted && !this.wasSubmitted) this.hasStarted = true;
    this.wasSubmitted = isSubmitted;
  }
}
