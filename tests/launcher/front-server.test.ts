import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { directRoutes } from "@/bin/web/direct-routes";
import { sendResponse } from "@/bin/web/fetch-adapter";
import { clientAddress } from "@/bin/web/forwarded";
import { createFrontServer } from "@/bin/web/front-server";
import { databaseAtRest } from "@/lib/platform/db/at-rest";
import { pool } from "@/lib/platform/db/client";
import { env } from "@/lib/platform/env";
import { form, restClient } from "../support/rest";
import { createTestWorkspace } from "../support/workspace";
import { send } from "./http";

async function echo(incoming, response) {
  response.end(JSON.stringify({ headers: incoming.headers, body: await text(incoming) }));
}

async function serve(routes, settings = {}) {
  const before = { ...env() };
  Object.assign(env(), settings);
  const front = createFrontServer(routes);
  await once(front.server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    Object.assign(env(), before);
    front.server.close().closeAllConnections();
  });
  return { ...front, port: front.server.address().port };
}

describe("the client's address", () => {
  test.for([
    [0, "203.0.113.9", "127.0.0.1"],
    [1, undefined, "127.0.0.1"],
    [1, "198.51.100.1, 203.0.113.9", "203.0.113.9"],
    [2, "198.51.100.1, 203.0.113.9, 192.0.2.1", "203.0.113.9"],
    [2, "203.0.113.9", "203.0.113.9"],
    [1, "203.0.113.9:4711", "203.0.113.9"],
    [1, "[2001:db8::1]:4711", "2001:db8::1"],
    [1, "203.0.113.9, unknown", "127.0.0.1"],
  ])("with %i trusted proxies and %s is %s", ([hops, header, expected]) => {
    expect(clientAddress("::ffff:127.0.0.1", header, hops)).toBe(expected);
  });

  test.for([
    [0, { "x-forwarded-for": "127.0.0.1", "x-forwarded-proto": "http", host: "inner.test" }],
    [1, { "x-forwarded-for": "203.0.113.9", "x-forwarded-proto": "https", host: "outer.test" }],
  ])("with TRUST_PROXY=%i only that many proxies are believed", async ([TRUST_PROXY, expected]) => {
    const { port } = await serve([echo], { TRUST_PROXY });
    const headers = {
      host: "inner.test",
      "x-forwarded-for": ["198.51.100.1", "203.0.113.9"],
      "x-forwarded-host": "outer.test",
      "x-forwarded-proto": "https",
      "x-real-ip": "198.51.100.1",
    };
    const seen = JSON.parse((await send(port, "/", { headers })).body).headers;
    expect(seen).toMatchObject({ ...expected, "x-forwarded-host": expected.host });
    expect(seen).not.toHaveProperty("x-real-ip");
  });
});

test("an upload has no deadline, and a stopping server lets it finish but takes nothing new", async () => {
  const { server, drain, port } = await serve([echo]);
  expect(server.requestTimeout).toBe(0);
  const upload = request({ host: "127.0.0.1", port, method: "POST" });
  upload.write("first half, ");
  await once(server, "request");

  const drained = drain();
  await expect(send(port, "/")).rejects.toThrow("ECONNREFUSED");
  const [response] = await once(upload.end("second half"), "response");
  expect(JSON.parse(await text(response)).body).toBe("first half, second half");
  await drained;
});

test("a stopping server keeps its database for a request whose client has left", async () => {
  let answered = 0;
  async function slowRoute(_incoming, response) {
    for (; answered < 5; answered++) await pool().query("SELECT pg_sleep(0.1)");
    response.end();
  }
  const { server, drain, port } = await serve([slowRoute]);
  const leaving = request({ host: "127.0.0.1", port }).on("error", () => undefined);
  leaving.end();
  await once(server, "request");
  leaving.destroy();
  await drain();
  await databaseAtRest();
  expect(answered).toBe(5);
});

test("a download that fails midway is broken off, so that it cannot pass for a whole file", async () => {
  let source;
  const body = new ReadableStream({ start: (controller) => (source = controller).enqueue(Buffer.from("row 1\n")) });
  const { port } = await serve([(_request, response) => sendResponse(new Response(body), response)]);
  const response = await fetch(`http://127.0.0.1:${port}/`);
  source.error(new Error("A failure made by the test"));
  await expect(response.text()).rejects.toThrow("terminated");
});

test("REST is served without Next: JSON, awkward paths, and uploads refused before they are read", async () => {
  const { port } = await serve(directRoutes({ dev: false }));
  const url = `http://127.0.0.1:${port}`;
  const api = restClient(await (await createTestWorkspace()).apiKey(), url);
  expect((await api("PATCH", "/workspace", { name: "École 学校" })).body.data.name).toBe("École 学校");
  for (const path of ["/files/%E0%A4%A", "/files/a%2Fb", "/"]) {
    expect(await api("GET", path)).toMatchObject({ status: 404, body: { error: "not_found" } });
  }

  const upload = (megabytes) => form({ file: new File([Buffer.alloc(megabytes * 2 ** 20)], "photo.jpg") });
  expect((await restClient("wrong", url)("POST", "/files", upload(20))).status).toBe(401);
  expect((await api("POST", "/files", upload(40))).status).toBe(413);
  expect((await api("GET", "/workspace")).status).toBe(200);
});
