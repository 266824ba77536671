import { TooltipProvider } from "@radix-ui/react-tooltip";
import { AppRouterContext } from "next/dist/shared/lib/app-router-context.shared-runtime";
import { NextIntlClientProvider } from "next-intl";
import { createRoot } from "react-dom/client";
import { z } from "zod";
import { customWizardSteps } from "@/app/admin/[workspace]/architect/_components/custom";
import { TextField } from "@/components/admin/form";
import { WorkspaceProvider } from "@/components/admin/workspace";
import { bundled } from "@/content/messages";

// Bundled for a browser test: the real wizard with a developer's step, which no build of this checkout has.
customWizardSteps.push({
  label: "Ownership",
  Fields: () => <TextField name="extra.team" label="Team" />,
  schema: z.object({ team: z.string().min(3) }),
});
const { Wizard } = await import("@/app/admin/[workspace]/architect/_components/wizard/wizard");

createRoot(document.querySelector("main")).render(
  <AppRouterContext value={{}}>
    <NextIntlClientProvider locale="en" messages={bundled.en} timeZone="UTC">
      <TooltipProvider>
        <WorkspaceProvider actor={globalThis.actor}>
          <Wizard revisions={[]} />
        </WorkspaceProvider>
      </TooltipProvider>
    </NextIntlClientProvider>
  </AppRouterContext>,
);
