import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test } from "vitest";
import { sendRequest } from "@/lib/platform/outbound";
import { isPublicAddress, mayReach } from "@/lib/platform/outbound/address-rules";
import { closeSingletons } from "@/lib/platform/singleton";
import { serve } from "../support/http-server";

describe("address rules", () => {
  test.each([
    ...["127.0.0.1", "127.9.9.9", "0.0.0.0", "10.1.2.3", "172.16.0.1", "172.31.255.255", "192.168.1.1", "169.254.1.1"],
    ...[
      "100.64.0.1",
      "198.18.0.1",
      "224.0.0.1",
      "255.255.255.255",
      "::",
      "::1",
      "fe80::1",
      "fd00::1",
      "ff02::1",
      "fec0::1",
    ],
    ...["::ffff:10.0.0.1", "::ffff:7f00:1", "::7f00:1", "64:ff9b::a00:1", "2002:a00:1::", "not an address"],
  ])("%s is not public", (address) => expect(isPublicAddress(address)).toBe(false));

  test.each(["93.184.216.34", "172.32.0.1", "2606:2800:220:1::1", "::ffff:93.184.216.34"])("%s is public", (address) =>
    expect(isPublicAddress(address)).toBe(true),
  );

  test.each([
    ["", false],
    ["10.0.0.0/8", true],
    ["10.1.0.0/16, 192.168.0.0/16", false],
    ["fd00::/8,10.0.0.7", true],
    ["Photos.School", true],
    ["school", false],
    ["photos.school:8080", true],
    ["photos.school:80", false],
    ["10.0.0.7:8080", true],
    ["10.0.0.70", false],
  ])("OUTBOUND_ALLOW=%s reaches photos.school:8080 at 10.0.0.7: %s", (list, allowed) =>
    expect(mayReach({ host: "photos.school", port: 8080, address: "10.0.0.7" }, list)).toBe(allowed),
  );

  test("IPv6 entries match however they are written", () => {
    const target = { host: "[fd00::1]", port: 443, address: "fd00::1" };
    expect(["fd00:0::1", "[fd00::1]:443", "[fd00::1]:80"].map((list) => mayReach(target, list))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe("the client", () => {
  async function allow(list) {
    process.env.OUTBOUND_ALLOW = list;
    await closeSingletons();
  }
  const redirectTo = (location) => (_request, response) => response.writeHead(302, { location }).end();
  const hello = (_request, response) => response.end("hello");
  beforeEach(() => allow("127.0.0.1"));

  test("refuses loopback by default, by address or by name, without connecting", async () => {
    await allow("");
    const { port, requests } = await serve(hello);
    for (const host of ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"]) {
      await expect(sendRequest({ url: `http://${host}:${port}/` })).rejects.toThrow(/private or local.*OUTBOUND_ALLOW/);
    }
    expect(requests).toEqual([]);
  });

  test("checks the address again at each redirect", async () => {
    const inner = await serve(hello);
    const outer = await serve(redirectTo(inner.url));
    await allow(`127.0.0.1:${outer.port}`);
    await expect(sendRequest({ url: outer.url })).rejects.toThrow(/private or local/);
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  test("follows a redirect without passing credentials to the other origin", async () => {
    const inner = await serve(hello);
    const outer = await serve(redirectTo(inner.url));
    const reply = await sendRequest({ url: `http://ana:p%40ss%@localhost:${outer.port}`, headers: { "x-key": "k" } });
    expect(String(reply.body)).toBe("hello");
    expect(outer.requests[0].headers).toMatchObject({ "x-key": "k", authorization: `Basic ${btoa("ana:p@ss%")}` });
    expect(Object.keys(inner.requests[0].headers)).toEqual(expect.not.arrayContaining(["x-key"]));
    expect(inner.requests[0].headers.authorization).toBeUndefined();
  });

  test("does not repeat a POST at a redirect", async () => {
    const server = await serve(redirectTo("/again"));
    expect((await sendRequest({ url: server.url, method: "POST", body: "x" })).status).toBe(302);
    expect(server.requests).toHaveLength(1);
  });

  test("gives up on a redirect loop and on other schemes", async () => {
    await expect(sendRequest({ url: (await serve(redirectTo("/"))).url })).rejects.toThrow(/redirected more than 5/);
    await expect(sendRequest({ url: (await serve(redirectTo("data:,x"))).url })).rejects.toThrow(
      /must start with http/,
    );
  });

  test("caps the size of a reply once decompressed", async () => {
    const body = gzipSync(Buffer.alloc(3 * 2 ** 20));
    const { url } = await serve((_request, response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end(body),
    );
    await expect(sendRequest({ url, maxBytes: 2 ** 20 })).rejects.toThrow(/larger than the limit of 1 MB/);
    expect((await sendRequest({ url, maxBytes: 10, truncate: true })).body).toHaveLength(10);
  });

  test("gives up on a body that never ends", async () => {
    const { url } = await serve((_request, response) => response.write("more to come"));
    await expect(sendRequest({ url, timeoutSeconds: 1 })).rejects.toThrow(/did not answer within 1 second/);
  });
});
