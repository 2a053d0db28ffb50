import assert from "node:assert";
import { test } from "node:test";
import { breakingChanges, read } from "./check.js";

const SPECIFICATION = `${import.meta.dirname}/../../openapi/gridquote.json`;

function breaks(change) {
  const changed = read(SPECIFICATION);
  change(changed.components.schemas, changed.paths);
  return breakingChanges(read(SPECIFICATION), changed).length > 0;
}

test("taking away, or asking for more, is a break", () => {
  assert(breaks((_, paths) => delete paths["/charges"]));
  assert(breaks((schemas) => delete schemas.Quote.properties.due_on));
  assert(breaks((schemas) => delete schemas.QuoteRequest.properties.icp));
  assert(breaks((schemas) => schemas.QuoteRequest.required.push("site")));
  assert(breaks((schemas) => (schemas.Site.required = ["asset"])));
  assert(breaks((schemas) => schemas.Surface.enum.pop()));
  assert(breaks((_, paths) => paths["/quotes"].get.parameters.shift()));
  assert(breaks((schemas) => (schemas.Invoice.properties.number = { type: "string" })));
});

test("a new optional field, field of an answer or enum value is not", () => {
  assert(!breaks((schemas) => schemas.Invoice.required.push("next_due_on")));
  assert(!breaks((schemas) => (schemas.QuoteRequest.properties.extra = { type: "string" })));
  assert(!breaks((schemas) => (schemas.Invoice.properties.extra = { type: "string" })));
  assert(!breaks((schemas) => schemas.EventKind.enum.push("extra")));
});
