import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect } from "vitest";

/**
 * A real SMTP server on loopback, which wants a password. `smtp.refuse = (address) => 451` makes it answer a message
 * with that code once it has read it; `smtp.seen` has every attempt, and `smtp.mailTo(address)` waits for those it took.
 */
export async function startSmtp() {
  const smtp = {
    url: "",
    seen: [],
    refuse: (_address) => 0,
    takenBy: (address) => smtp.seen.filter(({ taken, envelope }) => taken && envelope.includes(address)),
    async mailTo(address, count = 1) {
      await expect
        .poll(() => smtp.takenBy(address).length, { timeout: 60_000, interval: 25 })
        .toBeGreaterThanOrEqual(count);
      return smtp.takenBy(address)[count - 1];
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
  const server = new SMTPServer({
    logger: false,
    closeTimeout: 100,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss word" ? done(null, { user: username }) : done(new Error("Wrong password")),
    async onData(stream, { envelope }, done) {
      const addresses = envelope.rcptTo.map(({ address }) => address);
      const mail = await simpleParser(stream);
      const responseCode = smtp.refuse(addresses[0]);
      smtp.seen.push(Object.assign(mail, { envelope: addresses, taken: !responseCode }));
      done(responseCode ? Object.assign(new Error(`No mailbox <${addresses[0]}>`), { responseCode }) : null);
    },
  });
  server.on("error", () => undefined);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  smtp.url = `smtp://tungsten:p%40ss%20word@127.0.0.1:${server.server.address().port}`;
  return smtp;
}

/** The same for a whole file, as its `SMTP_URL`. Call it before `useWorker` or `useApp`, and use it as `mail.smtp`. */
export function useSmtp(env = {}) {
  const mail = { smtp: null, env: {} };
  beforeAll(async () => {
    mail.smtp = await startSmtp();
    mail.env = { SMTP_URL: mail.smtp.url, MAIL_FROM: "Back office <office@example.org>", ...env };
    Object.assign(process.env, mail.env);
  });
  afterAll(() => {
    for (const name of Object.keys(mail.env)) delete process.env[name];
    return mail.smtp.stop();
  });
  return mail;
}

/** The first link in a message whose address holds `part`. */
export function linkIn({ html }, part) {
  return [...html.matchAll(/href="([^"]+)"/g)].map(([, href]) => href).find((href) => href.includes(part));
}
