// Keeps one whole build for use with no network. A new build waits until the user takes it, or until every tab
// of the old one has closed. Each part is named by its contents, so the files of two builds are never mixed.

/**
 * Filled in by scripts/pack. A quick build leaves it empty, and so keeps nothing and drops what was kept.
 * @type {{ version: string, files: string[] }}
 */
const BUILD = { version: "", files: [] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies may share one origin, under different paths.
const family = `tiebreaker ${scope.registration.scope} `;
const cacheName = family + BUILD.version;

/**
 * Some hosts give a folder no index, and others hide the name of its file.
 * @returns {Promise<string>}
 */
async function fetchPage() {
  for (const address of ["./", "index.html"]) {
    const text = await (await fetch(address, { cache: "no-cache" })).text();
    if (text.includes(BUILD.version)) return text;
  }
  throw new Error("The host is between two builds.");
}

/** @returns {Promise<void>} */
async function keepBuild() {
  const page = await fetchPage();
  const cache = await caches.open(cacheName);
  await cache.addAll(BUILD.files);
  await cache.put("./", new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  // The app works without its single file, which a host may have left out.
  await cache.add(new Request("tiebreaker.html", { cache: "no-cache" })).catch(() => {});
}

/**
 * Another tab may still be running an older build, and need its parts.
 * @returns {Promise<void>}
 */
async function dropOlderBuilds() {
  if (BUILD.version && (await scope.clients.matchAll({ includeUncontrolled: true })).length > 1) return;
  // Caches are listed in the order of their making, so a later one is of a build that waits.
  const names = (await caches.keys()).filter((name) => name.startsWith(family));
  const older = BUILD.version ? names.slice(0, Math.max(0, names.indexOf(cacheName))) : names;
  await Promise.all(older.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(request) {
  const url = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const own = await caches.match(url, { cacheName, ignoreVary: true });
  const isPart = /-[0-9a-f]{16}\.\w+$/.test(url);
  return own ?? (isPart ? await caches.match(url, { ignoreVary: true }) : undefined) ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(BUILD.version ? keepBuild() : scope.skipWaiting()));
scope.addEventListener("activate", (event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("message", (event) => event.waitUntil(event.data === "take over" ? scope.skipWaiting() : dropOlderBuilds()));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
