const LANGUAGES = "en de fr es pt it nl sv da nb pl tr ro id ru el ar he".split(" ");

let months: Map<string, number | null> | undefined;

function fold(name: string): string {
  return name
    .normalize("NFD")
    .replace(/[\p{M}.]/gu, "")
    .toLowerCase();
}

function listMonths(): Map<string, number | null> {
  const names = new Map<string, number | null>([
    ["sept", 9],
    ["mrz", 3],
  ]);
  const formats = LANGUAGES.flatMap((language) =>
    (["long", "short"] as const).flatMap((month) =>
      // Some languages inflect a month that follows a day.
      [undefined, "numeric" as const].map((day) => new Intl.DateTimeFormat(language, { month, day, timeZone: "UTC" })),
    ),
  );
  for (const format of formats) {
    for (let month = 1; month <= 12; month++) {
      const name = fold(
        format.formatToParts(Date.UTC(2001, month - 1, 15)).find(({ type }) => type === "month")?.value ?? "",
      );
      // A name that means different months in two languages means neither.
      names.set(name, names.has(name) && names.get(name) !== month ? null : month);
    }
  }
  return names;
}

/** 1 for "January", "janv." or "enero". */
export function monthNumber(name: string): number | undefined {
  months ??= listMonths();
  return months.get(fold(name)) ?? undefined;
}
