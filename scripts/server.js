// A static server on loopback, for the browser tests and the benchmark.

import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * Port 0 takes any free one.
 * @param {string} folder
 * @param {number} port
 * @param {Record<string, string>} headers Sent with every file.
 * @param {string[]} extensions Those that a folder's index may have.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, port = 0, headers = {}, extensions = ["html"]) {
  const setHeaders = (/** @type {import("node:http").ServerResponse} */ response) => response.setHeaders(new Map(Object.entries(headers)));
  const server = createServer(sirv(folder, { dev: true, setHeaders, extensions })).listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.close().closeAllConnections() };
}
