import type { ReactNode } from "react";
import { SettingsNavigation } from "@/components/admin/shell/settings-navigation";

export default function SettingsLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-1 max-xl:flex-col">
      <SettingsNavigation />
      <div className="flex min-w-0 flex-1 flex-col">{children}</div>
    </div>
  );
}
