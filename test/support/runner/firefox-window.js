// What WebDriver BiDi has no command for. Each function runs in Firefox's own window, around the page.
/* global Cc, Ci, Services, gBrowser */

/** A context menu or an autocomplete list of the browser's own would take the next keys. */
function suppressMenus() {
  window.addEventListener('popupshowing', (event) => event.preventDefault(), true);
}

/** Tab can carry the focus into the toolbar, and no script of the page can fetch it back. */
function focusPage() {
  gBrowser.selectedBrowser.focus();
}

/** Shows a draft in a composition, or commits the text. */
function inputMethod(text, isDraft) {
  const input = (window.specInput ??= Cc['@mozilla.org/text-input-processor;1'].createInstance(
    Ci.nsITextInputProcessor,
  ));
  input.beginInputTransactionForTests(window);
  if (!isDraft) return void input.commitCompositionWith(text);
  input.setPendingCompositionString(text);
  input.appendClauseToPendingComposition(text.length, input.ATTR_RAW_CLAUSE);
  input.setCaretInPendingComposition(text.length);
  input.flushPendingComposition();
}

function hasComposition() {
  return window.specInput.hasComposition;
}

/** Ends the open composition with no text. If none is open, it starts one to end. */
function cancelComposition() {
  const input = window.specInput;
  input.beginInputTransactionForTests(window);
  if (!input.hasComposition) input.startComposition();
  input.commitCompositionWith('');
}

/** The event that the window system makes of the menu key. Button 0 sends it to the focused element. */
function menuKey() {
  const { left, top } = gBrowser.selectedBrowser.getBoundingClientRect();
  window.synthesizeMouseEvent('contextmenu', left + 1, top + 1, { button: 0 });
}

/** BiDi's touches bypass the compositor, so they neither scroll nor click. These do both. */
function touch({ x, y }, isDown) {
  const utils = window.windowUtils;
  const page = gBrowser.selectedBrowser.getBoundingClientRect();
  const screenX = window.mozInnerScreenX + page.left + x;
  const screenY = window.mozInnerScreenY + page.top + y;
  const state = isDown ? utils.TOUCH_CONTACT : utils.TOUCH_REMOVE;
  return new Promise((resolve) => utils.sendNativeTouchPoint(0, state, screenX, screenY, 1, 90, resolve));
}

function setMedia({ colorScheme, reducedMotion, forcedColors }) {
  const page = gBrowser.selectedBrowser.browsingContext;
  if (colorScheme) page.prefersColorSchemeOverride = colorScheme;
  if (forcedColors) page.forcedColorsOverride = forcedColors;
  if (reducedMotion) Services.prefs.setIntPref('ui.prefersReducedMotion', Number(reducedMotion === 'reduce'));
}

module.exports = {
  cancelComposition,
  focusPage,
  hasComposition,
  inputMethod,
  menuKey,
  setMedia,
  suppressMenus,
  touch,
};
