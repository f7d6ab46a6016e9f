/** Ends the typing in a field, which makes it an edit and so saves it. */
export function commitTyping(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
