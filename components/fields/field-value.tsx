"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Field, ShownValues } from "@/lib/modules/collections/schema";
import { DISPLAYS } from "./displays";
import { own } from "./own";
import { PrivateValue } from "./private-value";
import type { ValueOwner } from "./reveal";

interface FieldValueProps {
  field: Field;
  shown: ShownValues | undefined;
  /** Whose value it is, so that a private one can be asked for. */
  owner?: ValueOwner;
  compact?: boolean;
}

/** One field of a record, as its type and its privacy say. */
export function FieldValue({ field, shown, owner, compact }: FieldValueProps): ReactNode {
  const t = useTranslations("fields");
  const value = own(shown?.values, field.key);
  const concealment = own(shown?.concealed, field.key);
  if (concealment && value != null)
    return <PrivateValue {...{ field, concealment, owner, compact }} standIn={String(value)} />;
  if (value == null) {
    return (
      <span role="img" aria-label={t("empty")} className="text-muted">
        —
      </span>
    );
  }
  const Display = DISPLAYS[field.type];
  return <Display field={field} value={value} label={own(shown?.labels, field.key)} compact={compact} owner={owner} />;
}
