// Calls to the server. Addresses are relative, so each carries the page's token.

/** A request that the server turned down, with its reason. */
class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/**
 * @template {keyof Calls} Name
 * @param {Name} name
 * @param {Calls[Name][0]} request
 * @param {File} [file] Follows the request's one line of JSON.
 * @returns {Promise<Calls[Name][1]>}
 */
export async function ask(name, request, file) {
  if (file && file.size > start.limits.upload) {
    const message = `${file.name}: the file is over the size limit of ${start.limits.upload >> 20} MB`;
    throw new Refusal({ message, line: null });
  }
  const line = JSON.stringify(request);
  const response = await post(name, file ? new Blob([line, "\n", file]) : line);
  const { answer, fault } = await response.json();
  if (fault) throw new Refusal(fault);
  return answer;
}

/**
 * @param {string} name
 * @param {BodyInit} body
 */
export async function post(name, body) {
  const response = await fetch(`api/${name}`, { method: "POST", body }).catch(() => {
    const message = "The studio's server does not answer. Your drawing is kept in this browser.";
    throw new Refusal({ message, line: null });
  });
  if (!response.ok) throw new Refusal({ message: await response.text(), line: null });
  return response;
}

/**
 * The fault in a refusal. Any other error is a bug, and is thrown on.
 * @param {unknown} error
 */
export function faultOf(error) {
  if (error instanceof Refusal) return error.fault;
  throw error;
}

/** @type {Start} */
export const start = await ask("start", {});

/** A tab has one build at a time. It keeps its name over a reload, which cancels the old build. */
export const tab = tabName();

function tabName() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  try {
    // A duplicated tab inherits the storage too, and needs a name of its own.
    const name = (visit?.type === "reload" && sessionStorage.getItem("tab")) || crypto.randomUUID();
    sessionStorage.setItem("tab", name);
    return name;
  } catch {
    return crypto.randomUUID();
  }
}
