// Runs oidc-provider, an independent OpenID provider, on loopback, and prints its address.
// The argument is the redirect address of its clients. It stops when its standard input closes.

import { createServer } from "node:http";
import { once } from "node:events";
import Provider from "oidc-provider";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");

// The name `localhost` makes it another site than the service, as a real provider is.
const issuer = `http://localhost:${server.address().port}`;
const redirect_uris = [process.argv[2]];
const provider = new Provider(issuer, {
  clients: [
    { client_id: "confidential", client_secret: "a secret: 100% & more+", redirect_uris },
    { client_id: "public", token_endpoint_auth_method: "none", redirect_uris },
  ],
  // Groups go into the ID token only if their scope is asked for.
  claims: { profile: ["name"], groups: ["groups"] },
  conformIdTokenClaims: false,
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, name: "Morag Munro", groups: ["Everyone", "Connections"] }),
  }),
});

// Its own pages would fetch a font from the internet.
provider.use(async (context, next) => {
  await next();
  if (typeof context.body === "string") context.body = context.body.replace(/@import url\(.*?\);/g, "");
});

server.on("request", provider.callback());
process.stdin.on("end", () => process.exit()).resume();
console.log(issuer);
