// Registers the service worker, and tells the page when a new build is ready.
/* exported keepForOffline, takeUpdate, takeUpdateOnReload, updateIsReady */

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {() => void} */
let announceUpdate;
/** @type {Promise<void>} */
const update = new Promise((resolve) => (announceUpdate = resolve));

/** @returns {Promise<void>} */
function updateIsReady() {
  return update;
}

/**
 * Loads the page again in the new build. If nothing waits, another tab has taken it already.
 * @returns {void}
 */
function takeUpdate() {
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}

/**
 * @param {ServiceWorkerRegistration} registration
 * @returns {void}
 */
function watchForUpdate(registration) {
  // The first build to be kept is no update.
  const check = () => registration.waiting && registration.active && announceUpdate();
  const watch = () => registration.installing?.addEventListener("statechange", check);
  registration.addEventListener("updatefound", watch);
  watch();
  check();
  // A tab may stay open for weeks, and the browser looks for a new build only when a page is loaded.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
}

/** @returns {Promise<void>} */
async function keepForOffline() {
  try {
    // The single file has no manifest, and nothing to keep.
    if (!document.querySelector("link[rel=manifest]")) return;
    registration = await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Plain HTTP and sandboxed frames allow no service worker. The app works there, but only online.
    return;
  }
  watchForUpdate(registration);
  registration.active?.postMessage("tidy");
}

/** @returns {boolean} */
function isReload() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return navigation?.type === "reload";
}

/**
 * Whoever reloads the page while a new build waits expects to get it. This is done before there is any work to interrupt.
 * @returns {Promise<void>}
 */
async function takeUpdateOnReload() {
  if (!isReload()) return;
  try {
    if (navigator.serviceWorker.controller) registration = await navigator.serviceWorker.getRegistration();
  } catch {
    // There is no service worker here, and so no update.
  }
  if (registration?.waiting) takeUpdate();
}
