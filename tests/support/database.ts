import { randomUUID } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";

function urlOf(name) {
  return Object.assign(new URL(inject("templateUrl")), { pathname: name }).href;
}

async function administer(sql) {
  const client = new pg.Client(urlOf("postgres"));
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A new database, owned by someone who is not a superuser; migrated unless asked otherwise. */
export async function createDatabase({ migrated = true } = {}) {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`CREATE DATABASE ${name} TEMPLATE ${migrated ? "tungsten" : "template0"}`);
  // The owner cannot end an autovacuum worker; the server's own removal clears what is left.
  return { url: urlOf(name), drop: () => administer(`DROP DATABASE ${name} WITH (FORCE)`).catch(() => undefined) };
}
