"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Skeleton } from "@/components/ui/skeleton";
import type { Selection } from "@/lib/core/paging";
import { selectionIn, type TemplateSummary } from "@/lib/modules/cards/schema";
import { NewBatchForm } from "./new-batch-form";

/** Waits for the browser, which alone sees the selection in the address's fragment. */
export function NewBatch(props: { templates: TemplateSummary[]; first: TemplateSummary }): ReactNode {
  const [link, setLink] = useState<{ selection?: Selection }>();
  useEffect(() => setLink({ selection: selectionIn(window.location) }), []);
  return link ? <NewBatchForm {...props} selection={link.selection} /> : <Skeleton className="h-96 rounded-xl" />;
}
