// Line icons, each one path in a box of 20 by 20.

/** @type {Record<string, string>} */
const PATHS = {
  arrow: "M5 3l11 7.2-5 1.1L8.5 16.5z",
  back: "M12 5l-5 5 5 5",
  blocks: "M3 12h6.5v5H3zM10.5 12H17v5h-6.5zM6.5 6h7v5h-7z",
  box: "M3.5 5h13v10.5h-13z",
  brush:
    "M8.3 10.7l6.6-7a1.4 1.4 0 0 1 2 2l-6.8 6.8M3 16.5c2-.5 1.5-2 2.2-3.4a2.5 2.5 0 0 1 4.5 2c-.7 2-4 2.2-6.7 1.4z",
  close: "M5 5l10 10M15 5L5 15",
  code: "M7 6l-4 4 4 4M13 6l4 4-4 4",
  copy: "M7.5 7.5h9v9h-9zM4.5 12.5h-1v-9h9v1",
  corners: "M3 13h4v4H3zM8 3h4v4H8zM13 13h4v4h-4zM6 13l3-6M11 7l3 6M7 15h6",
  cup: "M6 3.5h8V8a4 4 0 0 1-8 0zM6 5H3c0 3 1 4 3.2 4.2M14 5h3c0 3-1 4-3.2 4.2M10 12v4.5M7 16.5h6",
  dice: "M5.5 3.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2zM7 6.8v.4M10 9.8v.4M13 12.8v.4M13 6.8v.4M7 12.8v.4",
  down: "M5 8l5 5 5-5",
  download: "M10 3v10M6 9.5l4 4 4-4M4 17h12",
  drop: "M10 2.5v9M6.5 8.5l3.5 3.5 3.5-3.5M4 15h12v2.5H4z",
  eraser: "M7 16.5l-4-4 8.5-8.5 5.5 5.5-7 7zM7 8.5l5.5 5.5M10 16.5h7",
  eye: "M2 10c4-7 12-7 16 0-4 7-12 7-16 0zM10 7.8a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4z",
  fill: "M10 3.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM4 11.5L11.5 4M5.8 14.5l8.7-8.7M9 16l7-7",
  fit: "M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4",
  folder: "M2.5 4.5h5l2 2h8v9.5h-15z",
  forward: "M8 5l5 5-5 5",
  grip: "M7.5 5.5v.1M12.5 5.5v.1M7.5 10v.1M12.5 10v.1M7.5 14.5v.1M12.5 14.5v.1",
  hole: "M3.5 3.5h13v13h-13zM7.5 13.5V9a2.5 2.5 0 0 1 5 0v4.5z",
  keys: "M2 5h16v10.5H2zM5.2 8.3h.1M8.4 8.3h.1M11.6 8.3h.1M14.8 8.3h.1M6.5 12.3h7",
  minus: "M4.5 10h11",
  mirror: "M10 2.5v2M10 7v2M10 11.5v2M10 16v1.5M7 5.5v9H2.5zM13 5.5v9h4.5z",
  out: "M10 12.5V3M6.5 6.3L10 2.8l3.5 3.5M4 11v6h12v-6",
  picture: "M3 4h14v12H3zM3 13.5l4.5-4 4 4 2-2L17 14.5M13 7.3v.4",
  pin: "M7 3h6M8 3v5l-3 4h10l-3-4V3M10 12v5.5",
  plus: "M10 4.5v11M4.5 10h11",
  polygon: "M4.5 16L3 8l7-4.5 7 5.5-4 7z",
  quarter: "M10 9.5h7V17h-7zM14 4H9a4 4 0 0 0-4 4v4M2.5 9.5L5 12l2.5-2.5",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8a4.3 4.3 0 0 0 0 8.6h3",
  reflect: "M10 3v14M7 4.5H3v11h4zM12.5 10h5M15.3 7.5l2.5 2.5-2.5 2.5",
  sling: "M10 17.5V11M5 3c0 5 2 8 5 8s5-3 5-8M5.2 4.5c3 2.2 6.6 2.2 9.6 0",
  sort: "M4 16.5v-4M8 16.5v-7M12 16.5v-10M16 16.5v-13",
  spark: "M8.5 5l1.5 4.5 4.5 1.5-4.5 1.5L8.5 17 7 12.5 2.5 11 7 9.5zM15 2.5v4M13 4.5h4",
  star: "M10 2.8l2.2 4.7 5.1.6-3.8 3.5 1 5.1-4.5-2.5-4.5 2.5 1-5.1L2.7 8.1l5.1-.6z",
  trash: "M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5l1 11.5h8l1-11.5M8.5 8.5v5.5M11.5 8.5v5.5",
  "turn-left": "M4 3.5v4h4M4.3 7.3A6.3 6.3 0 1 1 4 12",
  "turn-right": "M16 3.5v4h-4M15.7 7.3A6.3 6.3 0 1 0 16 12",
  undo: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.3 4.3 0 0 1 0 8.6H9",
  up: "M5 12l5-5 5 5",
};

/** @param {string} name */
export function icon(name) {
  const attributes = { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" };
  return svg("svg", attributes, iconPath(name));
}

/** @param {string} name */
export function iconPath(name) {
  return svg("path", { d: PATHS[name] });
}

/** Gives its icon to each element of the page that names one. */
export function addIcons() {
  for (const element of document.querySelectorAll("[data-icon]")) {
    element.prepend(icon(element.getAttribute("data-icon") ?? ""));
  }
}
