import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { listQuerySchema } from "@/lib/core/paging";
import { ACCESS } from "@/lib/core/permissions";
import { unscoped } from "@/lib/platform/db/client";
import { env } from "@/lib/platform/env";
import { downloadSchema, uploadSchema } from "@/lib/platform/http/files";
import { authenticateKey, createRestHandler } from "@/lib/platform/http/rest";
import { assertSameOrigin } from "@/lib/platform/http/same-origin";
import { defineOperation } from "@/lib/platform/operation";
import { createTestWorkspace } from "../support/workspace";

process.env.LOG_LEVEL = "silent";

const operation = (name, method, path, rest) =>
  defineOperation({
    name,
    summary: name,
    permission: ACCESS,
    output: z.unknown(),
    ...rest,
    route: { method, path, ...rest.route },
  });

const handle = createRestHandler([
  operation("notes.get", "GET", "/notes/{id}", {
    input: z.object({ id: z.string() }),
    run: async (_context, input) => input,
  }),
  operation("notes.list", "GET", "/notes/all", { input: listQuerySchema, run: async (_context, input) => input }),
  operation("notes.create", "POST", "/notes", {
    route: { status: 201 },
    input: z.object({ name: z.string().min(1), then: z.enum(["refuse", "crash"]).optional() }),
    output: z.object({ name: z.string() }),
    async run({ db, audit }, { name, then }) {
      const role = await db.role.create({ data: { id: newId("rol"), name } });
      audit({ label: name });
      if (then === "refuse") throw new AppError("conflict", msg("core.errors.duplicate"));
      if (then === "crash") throw new Error("the secret insides");
      return role;
    },
  }),
  operation("notes.echo", "POST", "/echo", {
    route: { uploads: { file: { maxBytes: 2 ** 20 } } },
    input: z.object({ file: uploadSchema, name: z.string() }),
    output: downloadSchema,
    run: async (_context, { file, name }) => ({ name, type: "text/plain", body: await readFile(file.path) }),
  }),
]);

let school, key;
beforeAll(async () => {
  school = await createTestWorkspace();
  key = await school.apiKey();
});

function send(method, path, body?, headers = { authorization: `Bearer ${key}` }) {
  const request = new Request(`http://127.0.0.1${path}`, { method, body, headers });
  return handle(request, new URL(request.url).pathname.split("/").slice(1), () => authenticateKey(request));
}

async function json(...call) {
  const response = await send(...call);
  return { status: response.status, ...(await response.json()) };
}

const kept = async (name) => ({
  rows: await unscoped().role.count({ where: { name } }),
  entries: await unscoped().auditEvent.findMany({ where: { label: name }, select: { action: true, actor_name: true } }),
});

describe("an operation", () => {
  test("is audited, and returns only what its output names", async () => {
    expect(await json("POST", "/notes", '{"name":"kept"}')).toEqual({ status: 201, data: { name: "kept" } });
    expect(await kept("kept")).toEqual({ rows: 1, entries: [{ action: "notes.create", actor_name: "Test key" }] });
  });

  test("that is refused leaves nothing behind", async () => {
    expect(await json("POST", "/notes", '{"name":"gone","then":"refuse"}')).toMatchObject({
      status: 409,
      error: "conflict",
    });
    expect(await kept("gone")).toEqual({ rows: 0, entries: [] });
  });

  test("that crashes shows a reference and not its insides", async () => {
    const reply = await json("POST", "/notes", '{"name":"lost","then":"crash"}');
    expect(reply).toEqual({ status: 500, error: "internal", message: expect.stringMatching(/Reference: err_\w+$/) });
    expect(reply.message).not.toContain("insides");
  });
});

describe("REST", () => {
  test.each([
    ["{}", 422, "name: This is required."],
    ['{"name":7}', 422, "name: This must be text."],
    ['{"name":"a","then":"x"}', 422, "then: This must be one of: refuse, crash."],
    ['{"name":"a\\u0000b"}', 422, "name: This contains a null"],
    ['{"name":"\\ud800"}', 422, "name: This contains a null or broken"],
    ['{"name":', 400, "not valid JSON"],
    ["[]", 400, "must be a JSON object"],
    [`{"a":${"[".repeat(99)}${"]".repeat(99)}}`, 422, "nested more than 64"],
  ])("names what is wrong with %s", async (body, status, message) => {
    expect(await json("POST", "/notes", body)).toMatchObject({ status, message: expect.stringContaining(message) });
  });

  test("tells a missing key, a wrong key, a wrong path and a wrong method apart", async () => {
    expect(await json("GET", "/notes/1", undefined, {})).toMatchObject({
      status: 401,
      message: expect.stringMatching(/Send an API key/),
    });
    expect((await json("GET", "/notes/1", undefined, { authorization: "Bearer x" })).message).toMatch(/not valid/);
    expect((await json("GET", "/nothing")).status).toBe(404);
    expect(await json("DELETE", "/notes")).toMatchObject({ status: 405, message: "/notes takes POST, not DELETE." });
  });

  test("prefers a literal path, and reads filters from the query", async () => {
    expect((await json("GET", "/notes/7?id=8")).data).toEqual({ id: "7" });
    const { data } = await json(
      "GET",
      "/notes/all?page=2&filter[a]=1&filter[b][]=2&filter[c]=3&filter[c]=4&__proto__[x]=1",
    );
    expect(data).toMatchObject({ page: 2, per_page: 25, filter: { a: ["1"], b: ["2"], c: ["3", "4"] } });
    expect({}.x).toBeUndefined();
    expect((await json("GET", "/notes/all?per_page=101")).message).toBe("per_page: This must be 100 or less.");
  });

  test("keeps a file's name inside its header, and leaves no upload behind", async () => {
    const body = new FormData();
    body.append("file", new File(["hello"], "a.txt"));
    body.append("name", 'Zoë"\r\nSet-Cookie: a.txt');
    const response = await send("POST", "/echo", body);
    expect(await response.text()).toBe("hello");
    expect(response.headers.get("content-disposition")).toBe(
      `attachment; filename="Zo____Set-Cookie_ a.txt"; filename*=UTF-8''Zo%C3%AB%22__Set-Cookie%3A%20a.txt`,
    );
    body.set("file", new File([Buffer.alloc(2 ** 20 + 1)], "big.txt"));
    expect(await json("POST", "/echo", body)).toMatchObject({
      status: 413,
      message: "“big.txt” is larger than the limit of 1 MB.",
    });
    expect(await readdir(join(process.env.DATA_DIR, "uploads"))).toEqual([]);
  });

  test("takes a form's empty file input as no file", async () => {
    const part = 'Content-Disposition: form-data; name="file"; filename=""\r\nContent-Type: application/octet-stream';
    const headers = { authorization: `Bearer ${key}`, "content-type": "multipart/form-data; boundary=edge" };
    const reply = await json("POST", "/echo?name=a", `--edge\r\n${part}\r\n\r\n\r\n--edge--\r\n`, headers);
    expect([reply.status, Object.keys(reply.fields)]).toEqual([422, ["file"]]);
  });

  test("does not take a client that leaves in mid-request for a crash", async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error("aborted")) });
    const headers = { authorization: `Bearer ${key}` };
    const request = new Request("http://127.0.0.1/notes", { method: "POST", headers, body, duplex: "half" });
    expect((await handle(request, ["notes"], () => authenticateKey(request))).status).toBe(400);
  });

  test("takes a cookie's writes only from this site", () => {
    const post = (headers) => () =>
      assertSameOrigin({ method: "POST", headers: new Headers({ host: "a.example", ...headers }) });
    expect(post({ origin: "https://a.example" })).not.toThrow();
    for (const headers of [{ origin: "https://b.example" }, { origin: "null" }, {}])
      expect(post(headers)).toThrow(/another site/);
    const { APP_URL } = env();
    onTestFinished(() => void Object.assign(env(), { APP_URL }));
    env().APP_URL = "https://a.example";
    expect(post({ origin: "http://a.example" })).toThrow(/another site/);
  });
});
