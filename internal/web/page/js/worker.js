// Runs one of the static site's WebAssembly programs, which answers one question at a time.

/** @import { Failure, Job, News } from "./engine.js" */
/**
 * @typedef {object} Scope
 * @property {(address: string) => void} importScripts
 * @property {(news: News) => void} postMessage
 * @property {(event: MessageEvent<Job>) => void} onmessage
 * @property {new () => {importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} Go
 * @property {(route: string, query: string, body: Uint8Array, done: (ok: boolean, type: string, body: string) => void) => void} answer
 */

const scope = /** @type {Scope} */ (/** @type {unknown} */ (self));
let running = false;
/** @type {Failure} What to report if the work in hand throws. */
let failure = "stopped";

/** @param {string} address */
async function download(address) {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
  let loaded = 0;
  const counter = new TransformStream({
    /** @param {Uint8Array} chunk */
    transform(chunk, output) {
      loaded += chunk.length;
      scope.postMessage({ loaded });
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob();
}

/** @param {string} address */
async function compile(address) {
  failure = "unsupported";
  const unpacker = new DecompressionStream("gzip");

  failure = "missing";
  const file = await download(address);

  failure = "damaged";
  // Some hosts label the file so that the browser has unpacked it already.
  const isPacked = (await file.slice(0, 1).text()) === "\x1f";
  const code = await new Response(isPacked ? file.stream().pipeThrough(unpacker) : file).arrayBuffer();
  // Other hosts send a page of their own in place of a file that they lack.
  if (new TextDecoder().decode(code.slice(0, 4)) !== "\0asm") throw new Error("the engine is not WebAssembly");

  failure = "unsupported";
  return WebAssembly.compile(code);
}

/** @param {WebAssembly.Module} module */
async function start(module) {
  failure = "missing";
  scope.importScripts("wasm_exec.js");

  failure = "stopped";
  const go = new scope.Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // Go returns only if it has crashed.
  go.run(instance).finally(() => scope.postMessage({ failed: "stopped" }));
  running = true;
}

scope.onmessage = async (/** @type {MessageEvent<Job>} */ { data: job }) => {
  try {
    if ("address" in job) return scope.postMessage({ module: await compile(job.address) });
    if (!running) await start(job.module);
    scope.answer(job.route, job.query, job.body, (ok, type, body) => scope.postMessage({ reply: { ok, type, body } }));
  } catch {
    scope.postMessage({ failed: failure });
  }
};
