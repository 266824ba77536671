import { beforeAll, expect, test } from "vitest";
import { pathOn } from "@/bin/web/sites";
import { useApp } from "../support/app";
import { createTestWorkspace } from "../support/workspace";
import { send } from "./http";

let school;
beforeAll(async () => {
  school = await createTestWorkspace({ domain: "school.test", domain_verified_at: new Date() });
  await createTestWorkspace({ domain: "unproven.test" });
});

const app = useApp({ worker: false, env: { APP_URL: "https://admin.test", PUBLIC_URL: "https://sites.test" } });
const get = (host, path, headers = {}) => send(app.web.port, path, { headers: { host, ...headers } });

test.for(["school.test", "School.Test.:443", "sites.test"])("%s serves no admin, sign-in or REST", async (host) => {
  const headers = { authorization: `Bearer ${await school.apiKey()}` };
  const paths = [
    "/sign-in",
    `/admin/${school.slug}/media`,
    "/api/v1/workspace",
    "/api/v1/openapi.json",
    "/api/auth/csrf",
  ];
  for (const path of paths) {
    expect((await get("admin.test", path, headers)).status, path).toBeLessThan(400);
    for (const spelling of [path, `/w/..${path}`, `/c/%2e%2e${path}`, `/_next/static/..%2f..${path}`]) {
      expect((await get(host, spelling, headers)).status, spelling).toBe(404);
    }
  }
  expect((await get(host, "/api/health")).status).toBe(200);
});

test("a domain that nobody has proved is just another name for the admin", async () => {
  expect((await get("unproven.test", "/sign-in")).status).toBe(200);
  const certifiable = async (domain) => (await get("admin.test", `/api/domain?domain=${domain}`)).status;
  expect([await certifiable("unproven.test"), await certifiable("school.test")]).toEqual([404, 200]);
});

test("a custom domain serves its workspace's site at the root, and no other's", async () => {
  const { slug } = school;
  const on = (path) => pathOn({ kind: "domain", slug }, path);
  expect(["/", "/redeem", `/w/${slug}/redeem`, "/c/token"].map(on)).toEqual([
    `/w/${slug}`,
    `/w/${slug}/redeem`,
    `/w/${slug}/redeem`,
    "/c/token",
  ]);
  const other = await createTestWorkspace();
  expect((await get("school.test", "/redeem")).status).toBe(200);
  expect((await get("sites.test", `/w/${other.slug}/redeem`)).status).toBe(200);
  expect((await get("school.test", `/w/${other.slug}/redeem`)).status).toBe(404);
});

test("the admin cannot be framed by other sites, while a public page can", async () => {
  const { headers } = await get("admin.test", "/sign-in");
  expect(headers).toMatchObject({
    "x-content-type-options": "nosniff",
    "x-frame-options": "SAMEORIGIN",
    "referrer-policy": "same-origin",
    "strict-transport-security": expect.stringContaining("max-age="),
  });
  expect(headers).not.toHaveProperty("x-powered-by");
  const page = await get("school.test", "/redeem");
  expect(page.headers).not.toHaveProperty("x-frame-options");
  expect(page.headers).not.toHaveProperty("strict-transport-security");
});
