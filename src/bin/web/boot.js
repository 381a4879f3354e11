// Starts the page, or names the reason why it cannot.
/* global keepForOffline, takeUpdateOnReload, loadPart, startPage */
/* exported takeEarlyTransfer */

const NEEDS = "It needs Chrome or Edge 111, Firefox 127, Safari 16.4, or later";
const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
/** A type section with one function type, whose parameter is a SIMD vector. */
const VECTOR_TYPE = [1, 5, 1, 96, 1, 123, 0];

/** @returns {Promise<void>} */
async function checkBrowser() {
  if (typeof WebAssembly !== "object") throw new Error(`this browser has no WebAssembly. ${NEEDS}`);
  await WebAssembly.compile(new Uint8Array(EMPTY_MODULE)).catch(() => {
    throw new Error("this site's security policy forbids WebAssembly. Download tiebreaker.html, and open it from your computer");
  });
  const hasSimd = WebAssembly.validate(new Uint8Array([...EMPTY_MODULE, ...VECTOR_TYPE]));
  if (!hasSimd || typeof DecompressionStream !== "function") throw new Error(`this browser is too old. ${NEEDS}`);
}

/**
 * A sandboxed frame, like a page on a disk, has no origin and may not fetch its parts. The single file needs none.
 * @returns {Promise<ArrayBuffer>}
 */
function loadPage() {
  const singleFile = document.getElementById("single-file")?.getAttribute("href");
  return loadPart("page").catch((cause) => {
    if (!singleFile || (origin !== "null" && location.protocol !== "file:")) throw cause;
    location.replace(singleFile + location.hash);
    return new Promise(() => {});
  });
}

/** @type {DataTransfer | undefined} */
let earlyTransfer;
const starting = new AbortController();

/**
 * Holds what is pasted or dropped while the page is starting. An event's own data is gone once it has been handled.
 * @param {Event} event
 * @param {DataTransfer | null} data
 * @returns {void}
 */
function hold(event, data) {
  event.preventDefault();
  earlyTransfer = new DataTransfer();
  for (const type of ["text/plain", "text/html"]) earlyTransfer.setData(type, data?.getData(type) ?? "");
  for (const file of data?.files ?? []) earlyTransfer.items.add(file);
}

/**
 * The page calls this once it listens for itself.
 * @returns {DataTransfer | undefined}
 */
function takeEarlyTransfer() {
  starting.abort();
  return earlyTransfer;
}

/** @returns {Promise<void>} */
async function boot() {
  addEventListener("paste", (event) => hold(event, event.clipboardData), { signal: starting.signal });
  addEventListener("drop", (event) => hold(event, event.dataTransfer), { signal: starting.signal });
  addEventListener("dragover", (event) => event.preventDefault(), { signal: starting.signal });
  takeUpdateOnReload();
  const message = document.getElementById("starting");
  message?.replaceChildren("Tiebreaker is starting.");
  try {
    await checkBrowser();
    await startPage({ module_or_path: await loadPage() });
    message?.remove();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    const isDamaged = cause instanceof Error && cause.name === "CompileError";
    message?.replaceChildren(`Tiebreaker cannot start: ${isDamaged ? `its program file is damaged (${reason})` : reason}.`);
    return;
  }
  await keepForOffline();
}

boot();
