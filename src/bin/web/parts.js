// The parts that index.html names. Each is a file beside the page, or in the single file a gzipped data URL.
/* exported loadPart, workInPage */

/** @typedef {"page" | "engine" | "worker"} Part */

/** @type {(part: Part) => string} */
const addressOf = (part) => document.querySelector(`meta[name="part-${part}"]`)?.getAttribute("content") ?? "";

/**
 * A security policy may forbid fetching a data URL, so it is decoded here.
 * @param {string} url
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(url) {
  const text = atob(url.slice(url.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * An error's message names the cause.
 * @param {Part} part
 * @returns {Promise<ArrayBuffer>}
 */
async function loadPart(part) {
  const url = addressOf(part);
  if (url.startsWith("data:")) return unpack(url);
  const unreachable = () => Promise.reject(new Error(`${url} could not be fetched: the network is down, or this site forbids it`));
  const response = await fetch(url).catch(unreachable);
  if (!response.ok) throw new Error(`the site answers ${url} with status ${response.status}, so its copy of Tiebreaker is not whole`);
  if (response.headers.get("Content-Type")?.includes("html")) throw new Error(`the site sends a web page, perhaps to sign in, in place of ${url}`);
  return response.arrayBuffer().catch(unreachable);
}

/** @returns {Promise<void>} */
async function addEngineScript() {
  const [script, url] = [document.createElement("script"), addressOf("worker")];
  if (url.startsWith("data:")) {
    script.text = new TextDecoder().decode(await unpack(url));
    return void document.head.append(script);
  }
  await new Promise((onload, onerror) => document.head.append(Object.assign(script, { src: url, onload, onerror })));
}

/** @type {Promise<unknown> | undefined} */
let engineInPage;

/**
 * Does a worker's job where workers are forbidden. The page stands still meanwhile.
 * @param {WebAssembly.Module} module
 * @param {Uint8Array} job
 * @param {Uint8Array} file
 * @returns {Promise<Uint8Array>}
 */
async function workInPage(module, job, file) {
  await (engineInPage ??= addEngineScript().then(() => wasm_bindgen({ module_or_path: module })));
  // A pause lets the browser paint that the page is busy, and hear Cancel between jobs.
  await new Promise((resume) => setTimeout(resume, 20));
  return wasm_bindgen.work(job, file, () => {});
}
