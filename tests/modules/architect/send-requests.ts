import { json } from "node:stream/consumers";
import { closeSingletons } from "@/lib/platform/singleton";
import { restClient } from "../../support/rest";

// Run in a scratch copy, whose registry has the generated modules. Each request is [key, method, path, body].
const replies = [];
for (const [key, ...request] of await json(process.stdin)) {
  // "$2" stands for the id that the third reply gave, or in place of a key for the key that it gave.
  const bearer = key.startsWith("$") ? replies[key.slice(1)].body.data.key : key;
  const filled = JSON.stringify(request).replace(/\$(\d+)/g, (_, index) => replies[index].body.data.id);
  const { status, body } = await restClient(bearer)(...JSON.parse(filled));
  replies.push({ status, body: Buffer.isBuffer(body) ? body.toString() : body });
}
console.log(JSON.stringify(replies));
await closeSingletons();
