import { expect } from "vitest";
import { form, restClient } from "../../support/rest";
import { createTestWorkspace } from "../../support/workspace";

/** A file of events, each given as its lines. */
export function ics(events, head = []) {
  const body = events.flatMap((lines) => ["BEGIN:VEVENT", ...lines, "END:VEVENT"]);
  return ["BEGIN:VCALENDAR", "VERSION:2.0", ...head, ...body, "END:VCALENDAR", ""].join("\r\n");
}

/** A workspace, and calendars in it that are used over REST. */
export async function calendarWorkspace(settings = {}) {
  const workspace = await createTestWorkspace(settings);
  const api = restClient(await workspace.apiKey());
  async function ok(...call) {
    const { status, body } = await api(...call);
    expect(status, body.message).toBeLessThan(300);
    return body.data ?? body;
  }
  async function calendar(input = {}) {
    const { id } = await ok("POST", "/calendars", { name: "School", ...input });
    const upload = (contents) => ["POST", `/calendars/${id}/import`, form({ file: new File([contents], "a.ics") })];
    const window = (from, to) => ["GET", `/calendars/${id}/occurrences?from=${from}&to=${to}`];
    const between = (from, to) => ok(...window(from, to));
    return {
      id,
      between,
      tryBetween: (from, to) => api(...window(from, to)),
      starts: async (from, to) => (await between(from, to)).map(({ starts_at }) => starts_at),
      import: (contents) => ok(...upload(contents)),
      tryImport: (contents) => api(...upload(contents)),
      export: async () => String(await ok("GET", `/calendars/${id}/export`)),
      add: (event) => ok("POST", `/calendars/${id}/events`, { title: "Choir", ...event }),
      tryAdd: (event) => api("POST", `/calendars/${id}/events`, { title: "Choir", ...event }),
    };
  }
  return { ...workspace, api, ok, calendar };
}

/** What another program would show of each occurrence, in a fixed order. */
export function seen(occurrences) {
  return occurrences
    .map(({ starts_at, ends_at, title, description, location, category, color }) =>
      [starts_at, ends_at, title, description, location, category, color].join("|"),
    )
    .sort();
}
