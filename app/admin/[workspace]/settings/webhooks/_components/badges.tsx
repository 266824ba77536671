"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Delivery, Endpoint } from "@/lib/modules/webhooks/schema";

const HEALTH_TONES = { off: "neutral", untried: "info", working: "success", failing: "danger" } as const;
const DELIVERY_TONES = { pending: "neutral", retrying: "warning", delivered: "success", failed: "danger" } as const;

export function HealthBadge({ enabled, health }: Endpoint): ReactNode {
  const state = enabled ? health : "off";
  return (
    <Badge dot tone={HEALTH_TONES[state]}>
      {useTranslations("webhooks.health")(state)}
    </Badge>
  );
}

export function DeliveryBadge({ status, attempts }: Delivery): ReactNode {
  const state = status === "pending" && attempts.length ? "retrying" : status;
  return (
    <Badge dot tone={DELIVERY_TONES[state]}>
      {useTranslations("webhooks.status")(state)}
    </Badge>
  );
}
