import nodemailer from "nodemailer";
import { expect, test } from "vitest";
import { mapLimited } from "@/lib/core/map-limited";
import { CONNECTIONS } from "@/lib/platform/mail/smtp";
import { importer } from "../support/imports";
import { useSmtp } from "../support/smtp";
import { peakMegabytes, quick, timed } from "./support/measure";
import { figure, target } from "./support/report";
import { completed, useStack } from "./support/stack";

const COUNT = quick ? 200 : 2000;
const mail = useSmtp({ MAIL_RATE_LIMIT: "1000000,1" });
const stack = useStack({ env: { MAIL_RATE_LIMIT: "1000000,1" } });

test("a mailing runs at a third or more of the rate of a bare nodemailer loop", async () => {
  const session = await importer({}, stack.url);
  const { api } = session;
  await session.define([{ key: "name" }, { key: "email", type: "email" }]);
  const rows = Array.from({ length: COUNT }, (_, index) => `Person ${index},p${index}@example.com`);
  await completed(api, `/imports/${(await session.send(`name,email\n${rows.join("\n")}\n`)).body.data.id}`);
  const body = `<h2>News</h2><p>Hello {name},</p>${"<p>A paragraph of ordinary length about the term ahead.</p>".repeat(10)}`;
  await api("PUT", "/email-templates/news", { subject: "News for {name}", body });
  const [{ key: collection }] = (await api("GET", "/collections")).body.data;

  const ours = await timed(async () => {
    const { id } = (await api("POST", "/mailings", { template: "news", collection })).body.data;
    expect(await completed(api, `/mailings/${id}`, { everyMs: 200 })).toMatchObject({ sent_count: COUNT });
  });
  expect(mail.smtp.seen).toHaveLength(COUNT);

  // The same finished message each time, with nothing written or recorded.
  const [{ subject, html, text }] = mail.smtp.seen;
  const transport = nodemailer.createTransport(
    `${mail.smtp.url}?pool=true&maxConnections=${CONNECTIONS}&tls.rejectUnauthorized=false`,
  );
  const message = { from: "office@example.org", to: "p@example.com", subject, html, text };
  const bare = await timed(() => mapLimited(rows, CONNECTIONS, () => transport.sendMail(message)));
  transport.close();

  figure("nodemailer alone", COUNT / (bare / 1000), "messages/s");
  figure(`A mailing to ${COUNT} records`, COUNT / (ours / 1000), "messages/s");
  figure("The worker's peak memory", peakMegabytes(stack.worker), "MB");
  target("Mailing rate over nodemailer's", bare / ours, { atLeast: 0.33 });
});
