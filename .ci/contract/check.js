// Usage: node check.js RELEASED CURRENT. Fails if the second specification breaks the first.

import { readFileSync } from "node:fs";
import process from "node:process";
import { apiCompare } from "api-smart-diff";

/**
 * The library lets an optional field or parameter go, but callers may be using it.
 * @param {import("api-smart-diff").Diff} diff
 * @returns {boolean}
 */
function takesANameAway({ action, path }) {
  const within = String(path.at(-2));
  return action === "remove" && ["properties", "parameters", "enum"].includes(within);
}

/**
 * The library judges a named schema as if it were a request. An answer may gain fields, and a request
 * that needs a new one is found under its route.
 * @param {import("api-smart-diff").Diff} diff
 * @returns {boolean}
 */
function addsToASchema({ action, path }) {
  return action === "add" && path[0] === "components";
}

/**
 * @param {unknown} released
 * @param {unknown} current
 * @returns {string[]}
 */
export function breakingChanges(released, current) {
  return apiCompare(released, current)
    .diffs.filter((diff) => diff.type === "breaking" || takesANameAway(diff))
    .filter((diff) => !(diff.action === "add" && diff.path.includes("enum")))
    .filter((diff) => !addsToASchema(diff))
    .map((diff) => `${diff.action} ${diff.path.join(" ")}`);
}

/**
 * @param {string} path
 * @returns {any}
 */
export function read(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

if (process.argv[1] === import.meta.filename) {
  const changes = breakingChanges(read(process.argv[2]), read(process.argv[3]));
  process.stderr.write(changes.map((change) => `breaking: ${change}\n`).join(""));
  process.exitCode = changes.length > 0 ? 1 : 0;
}
