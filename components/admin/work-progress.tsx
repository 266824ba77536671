"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge, type Tone } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Progress } from "@/components/ui/progress";
import { isFinished, type WorkStatus } from "@/lib/core/schemas";
import type { Hindrance } from "@/lib/modules/instance/schema";
import { useApi } from "./use-api";

const TONES = {
  pending: "neutral",
  processing: "accent",
  completed: "success",
  failed: "danger",
  cancelled: "neutral",
} as const satisfies Record<WorkStatus, Tone>;

export function WorkStatusBadge({ status }: { status: WorkStatus }): ReactNode {
  const t = useTranslations("admin.work.status");
  return (
    <Badge dot tone={TONES[status]}>
      {t(status)}
    </Badge>
  );
}

const STATUS_POLL_MS = 3000;

/** Why running work is standing still, when the server knows or cannot be asked. */
function useHindrance(running: boolean): Hindrance | "unreachable" | null {
  const { data, error } = useApi<{ waiting_for: Hindrance | null }>(running ? "/status" : null, {
    poll: STATUS_POLL_MS,
  });
  return error?.error === "internal" ? "unreachable" : (data?.waiting_for ?? null);
}

const PACE_WINDOW_MS = 30_000;

/** From the pace of the last half minute, so that time spent waiting in the queue does not count. */
function useSecondsLeft(done: number, total: number | null | undefined): number | null {
  const samples = useRef<{ at: number; done: number }[]>([]);
  const [seconds, setSeconds] = useState<number | null>(null);
  useEffect(() => {
    const at = performance.now();
    const earlier = samples.current.filter((sample) => sample.done < done);
    const first = earlier.find((sample) => at - sample.at < PACE_WINDOW_MS) ?? earlier.at(-1);
    samples.current = done ? [...earlier.slice(-100), { at, done }] : [];
    setSeconds(first && total && done < total ? ((total - done) * (at - first.at)) / (done - first.done) / 1000 : null);
  }, [done, total]);
  return seconds;
}

interface WorkProgressProps {
  status: WorkStatus;
  /** How many have been dealt with, failures included. */
  done: number;
  /** Null while it is not known. */
  total?: number | null;
  failed?: number;
  label: string;
  onCancel?(): unknown;
  className?: string;
}

export function WorkProgress({
  status,
  done,
  total,
  failed,
  label,
  onCancel,
  className,
}: WorkProgressProps): ReactNode {
  const t = useTranslations("admin.work");
  const cancelLabel = useTranslations("ui")("cancel");
  const [cancelling, setCancelling] = useState(false);
  const seconds = useSecondsLeft(done, total);
  const running = !isFinished(status);
  const hindrance = useHindrance(running);
  const waiting = useTranslations("instance.waiting");
  const share = total ? done / total : Number(status === "completed");

  async function cancel(): Promise<void> {
    setCancelling(true);
    await Promise.resolve(onCancel?.()).finally(() => setCancelling(false));
  }

  return (
    <div className={cn("flex flex-col gap-2.5", className)}>
      <div className="flex min-h-control-sm items-center gap-2.5">
        <span className="min-w-0 truncate font-medium">{label}</span>
        <span role="status" className="me-auto flex">
          <WorkStatusBadge status={status} />
        </span>
        {running && onCancel && (
          <Button size="sm" loading={cancelling} onClick={cancel}>
            {cancelLabel}
          </Button>
        )}
      </div>
      <Progress label={label} value={running && !share ? null : share} max={1} tone={TONES[status]} />
      <div className="flex flex-wrap gap-x-3 text-xs text-muted tabular-nums">
        <span>{total ? t("count", { done, total }) : done > 0 && t("count_so_far", { done })}</span>
        {failed ? <span className="text-danger">{t("failed", { failed })}</span> : null}
        {running && !hindrance && seconds !== null && (
          <span className="ms-auto">
            {seconds < 55
              ? t("seconds_left", { count: Math.ceil(seconds / 5) * 5 })
              : t("minutes_left", { count: Math.round(seconds / 60) })}
          </span>
        )}
      </div>
      {hindrance && <Alert tone="warning">{waiting(hindrance)}</Alert>}
    </div>
  );
}
