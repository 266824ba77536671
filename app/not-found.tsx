import type { ReactNode } from "react";
import { NotFound } from "@/components/admin/states";

export default function RootNotFound(): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col">
      <NotFound page />
    </main>
  );
}
