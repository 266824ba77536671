import { calendarProviders, STORED_EVENTS } from "@/lib/modules/calendar/server";
import type { Scaffold } from "./kit/scaffold";

const FOLDER = "lib/modules/calendar/server/providers/custom";

export const scaffold: Scaffold = {
  taken: () => [STORED_EVENTS, ...calendarProviders().map(({ key }) => key)],
  plan({ kebab, snake, camel, label }) {
    const symbol = `${camel.replace(/(?<=.)Provider$/, "")}Provider`;
    const source = `import { calendarPermissions } from "../../../manifest";
import type { CalendarProvider } from "../provider";

export const ${symbol}: CalendarProvider = {
  key: ${JSON.stringify(snake)},
  label: ${JSON.stringify(label)},
  permission: calendarPermissions.read,
  // Read your own events for the window through the context. For \`audience: "public"\`, give nothing private.
  async events(_context, { first_day }) {
    return [
      {
        id: "example",
        title: ${JSON.stringify(label)},
        starts_at: \`\${first_day}T12:00\`,
        ends_at: \`\${first_day}T13:00\`,
        rrule: "FREQ=WEEKLY",
        extra: { example: true },
      },
    ];
  },
};
`;
    return {
      files: { [`${FOLDER}/${kebab}.ts`]: source },
      register: [{ file: `${FOLDER}/index.ts`, list: "customCalendarProviders", symbol, from: `./${kebab}` }],
      next: "Return your own events from it, then add it to a calendar on that calendar's Sources tab.",
    };
  },
};
