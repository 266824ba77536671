import { createWorkspace } from "@/lib/platform/auth/operator";
import { visitInstance } from "../process/instance";

export async function create(slug: string, options: { owner: string; name?: string; json?: boolean }): Promise<void> {
  await visitInstance();
  const created = await createWorkspace({ slug, owner: options.owner, name: options.name });
  if (options.json) return console.log(JSON.stringify(created));
  console.log(`Created the workspace ${created.workspace}.`);
  console.log(`Invitation for ${options.owner}: ${created.invite_url}`);
  console.log(`API key with the owner's role, shown only now: ${created.api_key}`);
}
