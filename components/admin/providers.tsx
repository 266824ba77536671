"use client";

import { DirectionProvider } from "@radix-ui/react-direction";
import { TooltipProvider } from "@radix-ui/react-tooltip";
import { NextIntlClientProvider } from "next-intl";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import type { ReactNode } from "react";
import { ConfirmHost } from "@/components/ui/confirm";
import { directionOf } from "@/lib/core/localised";
import { catalogueFor } from "@/lib/core/messages";

/** The catalogue is imported here, in a script that browsers cache, instead of being sent with every page. */
export function Providers({ locale, children }: { locale: string; children: ReactNode }): ReactNode {
  return (
    <NextIntlClientProvider locale={locale} messages={catalogueFor(locale)} timeZone="UTC">
      <DirectionProvider dir={directionOf(locale)}>
        <TooltipProvider delayDuration={400} disableHoverableContent>
          <NuqsAdapter>{children}</NuqsAdapter>
          <ConfirmHost />
        </TooltipProvider>
      </DirectionProvider>
    </NextIntlClientProvider>
  );
}
