import { useMessages, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { type Change, changesBetween, humanise } from "@/lib/modules/team/schema";

const MOST_ROWS = 200;
const ID = /^[a-z]{2,5}_[0-9a-z]{22}$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

/** A value that the catalogue has no name for is called by its key. */
function nameOf(path: string[], names: Record<string, string>): string {
  const word = (key: string): string => (Object.hasOwn(names, key) && names[key]) || humanise(key.replace(/_id$/, ""));
  const named = path.filter((key) => !ID.test(key));
  return named.map((key) => (/^\d+$/.test(key) ? Number(key) + 1 : word(key))).join(" › ");
}

/** Of a list that changed, each side shows only what the other lacks, unless just the order differs. */
function narrowed({ before, after }: Change): unknown[] {
  if (!Array.isArray(before) || !Array.isArray(after) || before.length + after.length < 8) return [before, after];
  const sides = [before.filter((item) => !after.includes(item)), after.filter((item) => !before.includes(item))];
  return sides.flat().length ? sides : [before, after];
}

function Value({ value }: { value: unknown }): ReactNode {
  const t = useTranslations("team.audit");
  if (value == null || value === "" || (Array.isArray(value) && !value.length))
    return <span className="text-muted">–</span>;
  if (Array.isArray(value)) {
    return value.map((item, index) => (
      <div key={index}>
        <Value value={item} />
      </div>
    ));
  }
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  const text = String(value);
  if (INSTANT.test(text)) return <DateTime value={text} />;
  return ID.test(text) ? <span className="text-muted">{t("reference")}</span> : <bdi>{text}</bdi>;
}

export function Changes({ before, after }: { before: unknown; after: unknown }): ReactNode {
  const t = useTranslations("team.audit");
  const names = useMessages().team.audit.values;
  const changes = changesBetween(before, after);
  if (!changes.length) return null;
  return (
    <Card className="shrink-0 overflow-hidden">
      <Table aria-label={t("changes")} className="table-fixed">
        <thead>
          <tr>
            <Th>{t("what")}</Th>
            <Th>{t("before")}</Th>
            <Th>{t("after")}</Th>
          </tr>
        </thead>
        <tbody>
          {changes.slice(0, MOST_ROWS).map((change) => (
            <tr key={change.path.join()}>
              <Th scope="row" className="py-1.5 text-sm font-normal wrap-anywhere whitespace-normal">
                {nameOf(change.path, names)}
              </Th>
              {narrowed(change).map((value, side) => (
                <Td key={side} className="wrap-anywhere">
                  <Value value={value} />
                </Td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {changes.length > MOST_ROWS && (
        <p className="border-t px-4 py-2 text-muted">{t("more", { count: changes.length - MOST_ROWS })}</p>
      )}
    </Card>
  );
}
