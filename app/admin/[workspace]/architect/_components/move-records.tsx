"use client";

import Link from "next/link";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { WorkProgress } from "@/components/admin/work-progress";
import { collectionPath } from "@/components/fields/paths";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardFooter, CardHeader } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import type { Result } from "@/lib/core/errors";
import type { WorkStatus } from "@/lib/core/schemas";
import type { Moved } from "@/lib/modules/architect/schema";

const MOST_REFUSALS_SHOWN = 50;

interface Progress extends Omit<Moved, "next"> {
  status: WorkStatus;
  error?: string;
}

/** Each request moves a batch for good, so leaving the page loses nothing and starting again carries on. */
export function MoveRecords({ table, collection }: { table: string; collection: string }): ReactNode {
  const t = useTranslations("architect.move");
  const { workspace, href } = useWorkspace();
  const [trash, setTrash] = useState(false);
  const [progress, setProgress] = useState<Progress>();
  const stopped = useRef(false);
  useEffect(() => () => void (stopped.current = true), []);

  async function move(): Promise<void> {
    stopped.current = false;
    let sum: Progress = { status: "processing", seen: 0, remaining: 0, moved: 0, refused: [] };
    for (let after: string | null = ""; after !== null;) {
      if (stopped.current) return setProgress({ ...sum, status: "cancelled" });
      setProgress(sum);
      const result: Result<Moved> = await api(workspace.slug, "POST", `/blueprints/${table}/move`, { trash, after });
      if (!result.ok) return setProgress({ ...sum, status: "failed", error: result.message });
      const { seen, remaining, moved, refused, next }: Moved = result.data;
      sum = {
        ...sum,
        remaining,
        seen: sum.seen + seen,
        moved: sum.moved + moved,
        refused: [...sum.refused, ...refused],
      };
      after = next;
    }
    setProgress({ ...sum, status: "completed" });
  }

  const running = progress?.status === "processing";
  return (
    <Card>
      <CardHeader title={t("title")} description={t("description", { collection })} />
      <CardBody className="grid grid-cols-1 gap-4">
        <Checkbox
          label={t("trash")}
          hint={t("trash_hint")}
          checked={trash}
          disabled={running}
          onCheckedChange={setTrash}
        />
        {progress && (
          <WorkProgress
            status={progress.status}
            label={running ? t("progress") : t("done", { count: progress.moved })}
            done={progress.seen}
            total={progress.seen + progress.remaining || null}
            failed={progress.refused.length}
            onCancel={() => (stopped.current = true)}
          />
        )}
        {progress?.error && <Alert tone="danger">{progress.error}</Alert>}
        {progress && progress.refused.length > 0 && (
          <Alert tone="warning" title={t("refused", { count: progress.refused.length })}>
            <ul className="grid gap-1">
              {progress.refused.slice(0, MOST_REFUSALS_SHOWN).map(({ record_id, title, reason }, index) => (
                <li key={index}>
                  <Link
                    href={href(collectionPath(collection, record_id))}
                    dir="auto"
                    className="me-2 font-medium underline"
                  >
                    {title}
                  </Link>
                  {reason}
                </li>
              ))}
            </ul>
          </Alert>
        )}
      </CardBody>
      <CardFooter>
        <Button loading={running} onClick={move}>
          {t("start")}
        </Button>
      </CardFooter>
    </Card>
  );
}
