// The static site's transport. WebAssembly cannot be interrupted, so each question
// has a worker to itself, and is stopped by ending that worker.

import { byId } from "./dom.js";
import { Outage } from "./outage.js";

/** @typedef {{route: string, query: string, body: Uint8Array}} Request */
/** @typedef {{address: string} | ({module: WebAssembly.Module} & Request)} Job */
/** @typedef {"missing" | "damaged" | "unsupported" | "stopped"} Failure */
/**
 * @typedef {object} News
 * @property {number} [loaded] bytes so far
 * @property {WebAssembly.Module} [module]
 * @property {{ok: boolean, type: string, body: string}} [reply]
 * @property {Failure} [failed]
 */

const republish = "Reload the page. If that does not help, ask whoever published it to copy the whole folder again";
/** Why a program could not start, for each failure but that of a single question. */
const causes = {
  missing: `one of its files did not arrive. ${republish}`,
  damaged: `one of its files is damaged. ${republish}`,
  unsupported: "this browser will not run its WebAssembly. Try another browser, or a newer one",
};

const mostSeconds = 20;
const mostIdle = 2;
/** A worker never gives memory back, so one that has worked for longer is not kept. */
const lightMilliseconds = 1000;

/**
 * A WebAssembly program, which is fetched when it is first needed.
 * @typedef {object} Program
 * @property {string} name of the meta element that says where it is, and of the progress bar for it
 * @property {string} title
 * @property {Worker[]} idle
 * @property {Promise<WebAssembly.Module> | null} compiled
 */
/** @type {Program} */
const engine = { name: "engine", title: "the explorer", idle: [], compiled: null };
/** @type {Program} */
const reader = { name: "reader", title: "the reader of files", idle: [], compiled: null };

/** @param {Program} program */
const metaOf = ({ name }) => /** @type {HTMLMetaElement | null} */ (document.querySelector(`meta[name=${name}]`));
/** @param {Program} program */
const progressOf = ({ name }) => byId(`${name}-loaded`, HTMLProgressElement);

/** Whether the page brings its own programs, and has no server to ask. */
export const isStatic = metaOf(engine) !== null;

/**
 * Returns the worker's last news of a job.
 * @param {Program} program
 * @param {Job} job
 * @param {AbortSignal | null} signal
 * @returns {Promise<News>}
 */
function work(program, job, signal) {
  const { idle } = program;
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
      else progressOf(program).value = data.loaded;
    };
    worker.postMessage(job);
  });
}

/**
 * @param {Program} program
 * @param {Exclude<Failure, "stopped">} failure
 */
function outage({ title }, failure) {
  return new Outage(`${title} could not start: ${causes[failure]}`);
}

/** @param {Program} program */
async function load(program) {
  const [meta, progress] = [metaOf(program), progressOf(program)];
  const address = new URL(meta?.content ?? "", location.href).href;
  progress.max = Number(meta?.dataset.bytes);
  progress.parentElement?.toggleAttribute("hidden", false);
  const { module, failed = "stopped" } = await work(program, { address }, null);
  progress.parentElement?.toggleAttribute("hidden", true);
  if (module) return module;
  program.compiled = null;
  throw outage(program, failed === "stopped" ? "unsupported" : failed);
}

/**
 * Answers as the server would, or throws an error for the user.
 * @param {Request} request
 * @param {AbortSignal} signal
 */
export async function askProgram(request, signal) {
  const program = request.route === "file" ? reader : engine;
  program.compiled ??= load(program);
  const module = await program.compiled;
  signal.throwIfAborted();
  const stop = new AbortController();
  signal.addEventListener("abort", () => stop.abort());
  const timer = setTimeout(() => stop.abort(), 1000 * mostSeconds);
  const { reply, failed = "stopped" } = await work(program, { module, ...request }, stop.signal);
  clearTimeout(timer);
  if (reply) return new Response(reply.body, { status: reply.ok ? 200 : 400, headers: { "Content-Type": reply.type } });
  if (failed !== "stopped") throw outage(program, failed);
  throw new Error(
    stop.signal.aborted
      ? `this takes longer than the limit of ${mostSeconds} seconds`
      : "this is too much for this device",
  );
}
