"use client";

import type { ComponentProps, ReactNode } from "react";
import { ErrorScreen } from "@/components/admin/error-screen";

export default function RootError(props: ComponentProps<typeof ErrorScreen>): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col">
      <ErrorScreen {...props} />
    </main>
  );
}
