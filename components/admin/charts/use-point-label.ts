import { useFormatter } from "next-intl";

/** Names a point: a bare date by its day, and an instant by its hour in the workspace's time zone. */
export function usePointLabel(): (date: unknown, length?: "short" | "long") => string {
  const formatter = useFormatter();
  return (date, length = "short") => {
    const text = String(date);
    const at = new Date(text);
    if (Number.isNaN(at.getTime())) return text;
    const long = length === "long";
    const day = { weekday: long ? "short" : undefined, day: "numeric", month: "short" } as const;
    if (!text.includes("T")) return formatter.dateTime(at, { ...day, timeZone: "UTC" });
    return formatter.dateTime(at, { ...(long && day), hour: "numeric", minute: "2-digit" });
  };
}
