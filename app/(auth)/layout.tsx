import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LanguageButtons } from "@/components/admin/language/language-buttons";
import { Logo } from "@/components/ui/logo";

export const metadata: Metadata = { robots: { index: false } };

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-[26rem] flex-col items-center gap-6 px-4 pt-[max(2rem,12dvh)] pb-12">
      <Logo className="size-10" />
      {children}
      <LanguageButtons />
    </main>
  );
}
