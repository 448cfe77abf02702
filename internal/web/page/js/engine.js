// The static site's transport. WebAssembly cannot be interrupted, so each question
// has a worker to itself, and is stopped by ending that worker.

import { byId } from "./dom.js";
import { Outage } from "./outage.js";

/** @typedef {{address: string} | {module: WebAssembly.Module, route: string, query: string}} Job */
/** @typedef {"missing" | "damaged" | "unsupported" | "stopped"} Failure */
/**
 * @typedef {object} News
 * @property {number} [loaded] bytes so far
 * @property {WebAssembly.Module} [module]
 * @property {{ok: boolean, type: string, body: string}} [reply]
 * @property {Failure} [failed]
 */

const republish = "Reload the page. If that does not help, ask whoever published it to copy the whole folder again";
/** Why the explorer could not start, for each failure but that of a single question. */
const causes = {
  missing: `one of its files did not arrive. ${republish}`,
  damaged: `one of its files is damaged. ${republish}`,
  unsupported: "this browser will not run its WebAssembly. Try another browser, or a newer one",
};

const mostSeconds = 20;
const mostIdle = 2;
/** A worker never gives memory back, so one that has worked for longer is not kept. */
const lightMilliseconds = 1000;

/** @type {Worker[]} */
const idle = [];
/** @type {Promise<WebAssembly.Module> | null} */
let compiled = null;

/**
 * Returns the worker's last news of a job.
 * @param {Job} job
 * @param {AbortSignal | null} signal
 * @returns {Promise<News>}
 */
function work(job, signal) {
  const worker = idle.pop() ?? new Worker(new URL("worker.js", import.meta.url));
  const began = performance.now();
  return new Promise((resolve) => {
    /** @param {News} news */
    const finish = (news) => {
      signal?.removeEventListener("abort", stop);
      const isLight = news.module || performance.now() - began < lightMilliseconds;
      if (!news.failed && isLight && idle.length < mostIdle) idle.push(worker);
      else worker.terminate();
      resolve(news);
    };
    const stop = () => finish({ failed: "stopped" });
    signal?.addEventListener("abort", stop);
    // A script that was not found gives a plain event, and one that crashed gives its message.
    worker.onerror = (event) => finish({ failed: event.message ? "stopped" : "missing" });
    worker.onmessageerror = () => finish({ failed: "unsupported" });
    worker.onmessage = (/** @type {MessageEvent<News>} */ { data }) => {
      if (data.loaded === undefined) finish(data);
      else byId("loaded", HTMLProgressElement).value = data.loaded;
    };
    worker.postMessage(job);
  });
}

/** @param {Exclude<Failure, "stopped">} failure */
function outage(failure) {
  return new Outage(`the explorer could not start: ${causes[failure]}`);
}

/** @param {HTMLMetaElement} engine */
async function load(engine) {
  const loading = byId("loading", HTMLElement);
  byId("loaded", HTMLProgressElement).max = Number(engine.dataset.bytes);
  loading.hidden = false;
  const { module, failed = "stopped" } = await work({ address: new URL(engine.content, location.href).href }, null);
  loading.hidden = true;
  if (module) return module;
  compiled = null;
  throw outage(failed === "stopped" ? "unsupported" : failed);
}

/**
 * Answers as the server would, or throws an error for the user.
 * @param {HTMLMetaElement} engine says where the engine is
 * @param {string} route
 * @param {string} query
 * @param {AbortSignal} signal
 */
export async function askEngine(engine, route, query, signal) {
  compiled ??= load(engine);
  const module = await compiled;
  signal.throwIfAborted();
  const stop = new AbortController();
  signal.addEventListener("abort", () => stop.abort());
  const timer = setTimeout(() => stop.abort(), 1000 * mostSeconds);
  const { reply, failed = "stopped" } = await work({ module, route, query }, stop.signal);
  clearTimeout(timer);
  if (reply) return new Response(reply.body, { status: reply.ok ? 200 : 400, headers: { "Content-Type": reply.type } });
  if (failed !== "stopped") throw outage(failed);
  throw new Error(
    stop.signal.aborted
      ? `this takes longer than the limit of ${mostSeconds} seconds`
      : "this is too much for this device",
  );
}
