/** The first click of a double click may move another item under the pointer, for which the second is not meant. */
export function isRepeatedClick(event: MouseEvent): boolean {
  return event.detail > 1;
}
