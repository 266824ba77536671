import { createHomeModule } from "@/lib/modules/home/server";
import { modules } from "@/lib/modules/registry";
import { firstRunUrl } from "@/lib/platform/auth/first-run";
import { demoWorkspace } from "@/lib/platform/auth/operator";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { env } from "@/lib/platform/env";
import { visitInstance } from "../process/instance";
import { checkModuleSettings } from "../process/modules";
import { say } from "../say";

export async function demo(options: { workspace?: string }): Promise<void> {
  checkModuleSettings();
  await visitInstance();
  const workspace = await demoWorkspace(options.workspace);
  say(`Loading invented sample data into ${workspace.slug}…`);
  const outcome = await createHomeModule(modules).loadSamplesNow(systemActor(workspace));
  const link = (await firstRunUrl()) ?? `${env().APP_URL}/admin/${workspace.slug}`;
  console.log(
    `The sample data ${outcome === "loaded" ? "is" : "was already"} loaded. With Tungsten running, open ${link}`,
  );
}
