// The browser's storage, which may be full or turned off.

import { notify } from "./widgets.js";

/** @typedef {"localStorage" | "sessionStorage"} Area */

/** Raise it when a stored field changes its meaning, and convert what is older. */
const FORMAT = 1;

let hasWarned = false;

/**
 * @param {Area} area
 * @param {string} key
 * @returns {unknown}
 */
export function load(area, key) {
  try {
    const stored = JSON.parse(window[area].getItem(key) ?? "null");
    return stored?.format === FORMAT ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Area} area
 * @param {string} key
 * @param {object} value
 */
export function store(area, key, value) {
  try {
    window[area].setItem(key, JSON.stringify({ ...value, format: FORMAT }));
  } catch {
    if (!hasWarned) notify("The browser's storage is full or off, so save before you reload.");
    hasWarned = true;
  }
}

/** @param {string} prefix */
export function keysFrom(prefix) {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
