import { describe, expect, test } from "vitest";
import { canonicalQuery } from "@/lib/modules/connect/server/protocol/canonical-query";
import { holdsSecret, isSecretKey, isSecretName, redact } from "@/lib/modules/connect/server/protocol/sensitive";
import { signedHeaders, verify } from "@/lib/modules/connect/server/protocol/signature";
import { isSecureUrl } from "@/lib/platform/outbound/trusted-url";

// Computed with Python's hmac and urllib.parse: unquote_to_bytes, sorted, then quote with no safe characters.
const VECTORS = [
  {
    method: "GET",
    query: "",
    canonical: "",
    signature: "b1b583ab00075e3665088f540b646acf57113e725ea8d6ce5efbc5189675a707",
  },
  {
    method: "GET",
    query: "search=it's(a)*star!",
    canonical: "search=it%27s%28a%29%2Astar%21",
    signature: "270904dced105707cca833f1bb4188bcd7c273877d2e6c69738414a051462f08",
  },
  {
    method: "GET",
    query: "q=a+b&r=a%20b&s=a%2Bb",
    canonical: "q=a%2Bb&r=a%20b&s=a%2Bb",
    signature: "e0e0415cf607c5916f8e7eace374084ec5d1b643a5a6a9a2178f557b710ad6a5",
  },
  {
    method: "GET",
    query: "tag=b&tag=a&tag=&a-b=1&a=2&Z=3",
    canonical: "Z=3&a=2&a-b=1&tag=&tag=a&tag=b",
    signature: "cf53db89eecf258d4fc962a2412cd67ef51a15dad3a73ee065ccf78c128bb2b6",
  },
  {
    method: "GET",
    query: "name=Zo%c3%ab&اسم=ليلى&e=%F0%9F%98%80&e=%EF%BD%9E",
    canonical: "e=%EF%BD%9E&e=%F0%9F%98%80&name=Zo%C3%AB&%D8%A7%D8%B3%D9%85=%D9%84%D9%8A%D9%84%D9%89",
    signature: "2bfc1a36e3e93e07b25fcbe7f3c6d5407ae1289e6b8404c7f727fb0b26d6f693",
  },
  {
    method: "GET",
    query: "flag&&x=a=b&p=100%&bad=%FF&filter[team]=~a_b.c",
    canonical: "bad=%FF&filter%5Bteam%5D=~a_b.c&flag=&p=100%25&x=a%3Db",
    signature: "edccdd6415a1cee89eb7ac8f735903788e7750fb6a3123313f7969f1a18bab1e",
  },
  {
    method: "PATCH",
    query: "",
    canonical: "",
    body: '{"name":"Zoë ليلى"}',
    signature: "9d31a32509b883236f9df3a0d660be620406b1637227cbbfd3898bf75a133749",
  },
  {
    method: "POST",
    query: "",
    canonical: "",
    body: "{}",
    origin: "https://school.example",
    signature: "b331e398a2f9a637274b086ef15ef004f5ecb6a987a4ea8823c83c19c0631a86",
  },
];
// For n=10&n=9: Python's order, and PHP's signed with `openssl dgst -sha256 -hmac`.
const SORTED_AS_TEXT = "47d19b110a5fae744754c47d0c4eeb8b11e93832b46ccb28ac7af2f1a5faa1c9";
const SORTED_AS_NUMBERS = "488566370d6d687e05c83a4145a99cd24898603c79fa9e8d58eb489d07816e04";

const SECRET = "sécret key";
const STAMP = { timestamp: 1767225600, nonce: "0f".repeat(16) };
const CALL = {
  installation: `cfi_${"Ab3d".repeat(8)}`,
  method: "GET",
  path: "/api/resources/staff",
  query: "",
  body: "",
};
const SIGNATURE = "X-Tropikal-Connect-Signature";

describe("the signature", () => {
  test.each(VECTORS)("matches an independent one for $method ?$query", ({ canonical, signature, origin, ...part }) => {
    const call = { ...CALL, ...part };
    const headers = signedHeaders(SECRET, call, { ...STAMP, origin });
    expect([canonicalQuery(call.query), headers[SIGNATURE]]).toEqual([canonical, signature]);
    expect(verify(SECRET, call, new Headers(headers), STAMP.timestamp)).toMatchObject(STAMP);
  });

  test("trims the secret, upper-cases the method and gives the path one slash", () => {
    const untidy = { ...CALL, method: "get", path: "//api/resources/staff" };
    expect(signedHeaders(` ${SECRET}\n`, untidy, STAMP)[SIGNATURE]).toBe(VECTORS[0].signature);
  });

  test("is made with numbers in PHP's order, and accepted in either", () => {
    const call = { ...CALL, query: "n=10&n=9" };
    const headers = signedHeaders(SECRET, call, STAMP);
    expect(headers[SIGNATURE]).toBe(SORTED_AS_NUMBERS);
    const other = new Headers({ ...headers, [SIGNATURE]: SORTED_AS_TEXT });
    expect(verify(SECRET, call, other, STAMP.timestamp)).toMatchObject(STAMP);
  });

  test("holds for 300 seconds either way, and names the first fault", () => {
    const headers = signedHeaders(SECRET, CALL, STAMP);
    const fault = (drift, call = {}, changed = {}) =>
      verify(SECRET, { ...CALL, ...call }, new Headers({ ...headers, ...changed }), STAMP.timestamp + drift).fault;
    expect([-301, -300, 300, 301].map((drift) => fault(drift))).toEqual([
      "timestamp",
      undefined,
      undefined,
      "timestamp",
    ]);
    for (const name of Object.keys(headers)) expect(fault(301, {}, { [name]: "" })).toBe("missing_header");
    expect(fault(301, { installation: "cfi_other" })).toBe("installation");
    expect(fault(301, { body: "x" })).toBe("timestamp");
    expect(fault(0, { body: "x", path: "/other" })).toBe("body_hash");
    for (const call of [{ path: "/other" }, { method: "DELETE" }, { query: "a=1" }])
      expect(fault(0, call)).toBe("signature");
    expect(fault(0, {}, { "X-Tropikal-Connect-Request-Origin": "https://added.example" })).toBe("signature");
  });
});

test("secret-shaped keys are the protocol's, and discovery's rule is wider", () => {
  const secret = ["key", "KEY", "door_key", "myAssertion", "Bearer", "credentials", "hmac", "private", "refresh_at"];
  expect([...secret, "Password", "secretary", "signature", "tokens"].filter((key) => !isSecretKey(key))).toEqual([]);
  expect(["resource_key", "resume_token", "keyboard", "monkey", "auth"].filter(isSecretKey)).toEqual([]);
  expect(["API key", "api-key", "doorKey", "auth_code", "pin_hash", "Session ID"].every(isSecretName)).toBe(true);
  expect(["author_id", "hashtag", "turkey", "الاسم"].filter(isSecretName)).toEqual([]);

  const payload = { ok: [{ note: "use Bearer abc", deep: { Api_Key: 1 } }], resume_token: "r" };
  expect([payload, { a: [{ token: null }] }, ["Bearer x"], { resume_token: "Bearers" }].map(holdsSecret)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(redact(payload)).toEqual({ ok: [{ note: "[redacted]", deep: { Api_Key: "[redacted]" } }], resume_token: "r" });
});

test("plain HTTP is trusted only on loopback", () => {
  const trusted = ["https://plane.example", "http://localhost:1", "http://127.0.0.2", "http://[::1]:9"];
  const others = [
    "http://plane.example",
    "http://localhost.example",
    "https://a:b@plane.example",
    "ftp://localhost",
    "x",
  ];
  expect([...trusted, ...others].filter(isSecureUrl)).toEqual(trusted);
});
