// What a key means, whatever the keyboard's layout.

/** @type {Record<string, Point | undefined>} */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** @type {Record<string, string | undefined>} */
const BRACKETS = { BracketLeft: "[", BracketRight: "]" };

/**
 * A letter in lower case, or the key's name. A letter of another script counts as the one that has
 * its place on a US keyboard, and so does a digit's key, which types a sign on a French one.
 * @param {KeyboardEvent} event
 */
export function keyOf({ key, code, shiftKey }) {
  if (/^Digit[1-4]$/.test(code) && !shiftKey) return code.slice(-1);
  if (/^[ -~]$/.test(key)) return key.toLowerCase();
  return code.match(/^Key(.)$/)?.[1].toLowerCase() ?? BRACKETS[code] ?? key;
}

/**
 * Gives a stage its keys. Those with Ctrl or Alt are left to the page and the browser.
 * @param {HTMLElement} stage
 * @param {(key: string, event: KeyboardEvent) => boolean} handleKey Says whether the key is the stage's.
 */
export function onKey(stage, handleKey) {
  stage.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !handleKey(keyOf(event), event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
