// Small pieces of interface that several panels use.

import { faultOf } from "./server.js";

/** Milliseconds that a notice stays, and more for each of its characters. */
const NOTICE_TIME = { least: 3000, each: 45 };

let noticeTimer = 0;

/** @param {string} id */
export function field(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * Whether a control's value is allowed; if not, it says why. A number's step is only for its arrows.
 * @param {HTMLInputElement} control
 */
export function isUsable(control) {
  const { stepMismatch, rangeOverflow, rangeUnderflow } = control.validity;
  const isBetweenSteps = stepMismatch && !rangeOverflow && !rangeUnderflow && control.step !== "1";
  return isBetweenSteps || control.reportValidity();
}

/** @param {string} id */
export function dialog(id) {
  return /** @type {HTMLDialogElement} */ (byId(id));
}

/**
 * @param {Attributes} attributes
 * @param {() => void} act
 * @param {...(Node | string)} children
 */
export function button(attributes, act, ...children) {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.onclick = act;
  return element;
}

/**
 * @param {Element} element
 * @param {boolean} isPressed
 */
export function press(element, isPressed) {
  element.setAttribute("aria-pressed", `${isPressed}`);
}

/**
 * Makes the buttons in an element a choice of one.
 * @param {string} id
 * @param {(value: string) => void} choose
 * @returns {(value: string) => void} Shows which is chosen.
 */
export function choice(id, choose) {
  const buttons = [...byId(id).querySelectorAll("button")];
  for (const each of buttons) each.onclick = () => choose(each.value);
  return (value) => {
    for (const each of buttons) press(each, each.value === value);
  };
}

/**
 * Says something at the foot of the page for a few seconds.
 * @param {string} text
 * @param {{label: string, act: () => void}} [offer]
 */
export function notify(text, offer, look = "") {
  const notice = byId("notice");
  const dismiss = () => notice.replaceChildren();
  const note = html("p", { class: look }, html("span", {}, text));
  if (offer) {
    const accept = () => {
      dismiss();
      offer.act();
    };
    note.append(button({}, accept, offer.label));
  }
  notice.replaceChildren(note);
  clearTimeout(noticeTimer);
  const time = NOTICE_TIME.least * (offer ? 3 : 1) + NOTICE_TIME.each * text.length;
  noticeTimer = setTimeout(dismiss, time);
}

/** @param {unknown} error A refusal. */
export function complain(error) {
  notify(faultOf(error).message, undefined, "bad");
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * What a panel says when it has nothing to show.
 * @param {string} title
 * @param {string} text
 */
export function blank(title, text) {
  return html("div", { class: "blank" }, html("h3", {}, title), html("p", {}, text));
}
