"use client";

import type { CSSProperties, ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { type PageLook, textColourOn } from "@/lib/modules/campaigns/schema";

/** The workspace's theme, as new values for the role tokens. */
function themeOf({ page_accent: accent }: PageLook): CSSProperties | undefined {
  if (!accent) return undefined;
  return {
    "--color-accent": accent,
    "--color-accent-hover": accent,
    "--color-accent-soft": `color-mix(in srgb, ${accent} 14%, transparent)`,
    "--color-on-accent": textColourOn(accent),
    "--color-focus": "var(--color-text)",
  } as CSSProperties;
}

/** The public redeem page around its card. The settings screen shows the same thing as a preview. */
export function RedeemFrame({
  look,
  className,
  children,
}: {
  look: PageLook;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      style={themeOf(look)}
      className={cn(
        "flex flex-col items-center justify-center gap-6 bg-canvas bg-radial-[at_50%_0%] from-accent/25 to-transparent to-70% px-4 py-10 text-text",
        className,
      )}
    >
      <div className="flex max-w-full flex-col items-center gap-3">
        {look.logo && <img src={look.logo} alt="" className="max-h-16 max-w-48 rounded-lg" />}
        <bdi className="max-w-full text-center text-lg font-semibold wrap-anywhere">{look.name}</bdi>
      </div>
      <Card className="w-full max-w-sm p-6">{children}</Card>
    </div>
  );
}
