// The static site's engine: the Go routes as WebAssembly, answering one question at a time.

/** @import { Job, News } from "./engine.js" */
/**
 * @typedef {object} Scope
 * @property {(address: string) => void} importScripts
 * @property {(news: News) => void} postMessage
 * @property {(event: MessageEvent<Job>) => void} onmessage
 * @property {new () => {importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} Go
 * @property {(route: string, query: string, done: (ok: boolean, type: string, body: string) => void) => void} answer
 */

const scope = /** @type {Scope} */ (/** @type {unknown} */ (self));
let running = false;

/** @param {string} address */
async function compile(address) {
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
  const file = await new Response(response.body.pipeThrough(counter)).blob();
  // Some hosts label the file so that the browser has unpacked it already.
  const isPacked = (await file.slice(0, 1).text()) === "\x1f";
  const content = isPacked ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file;
  return WebAssembly.compile(await new Response(content).arrayBuffer());
}

/** @param {WebAssembly.Module} module */
async function start(module) {
  scope.importScripts("wasm_exec.js");
  const go = new scope.Go();
  // Go returns only if it has crashed.
  go.run(await WebAssembly.instantiate(module, go.importObject)).finally(() => scope.postMessage({ failed: true }));
  running = true;
}

scope.onmessage = async (/** @type {MessageEvent<Job>} */ { data: job }) => {
  try {
    if ("address" in job) return scope.postMessage({ module: await compile(job.address) });
    if (!running) await start(job.module);
    scope.answer(job.route, job.query, (ok, type, body) => scope.postMessage({ reply: { ok, type, body } }));
  } catch {
    scope.postMessage({ failed: true });
  }
};
