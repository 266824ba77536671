import { SetupError } from "@/lib/platform/env";
import { checkName } from "./check-name";
import { Draft } from "./draft";
import { register } from "./register";
import type { Scaffold } from "./scaffold";

/** Works out a scaffold's changes to the project at `root`, which the caller shows or saves. */
export async function draftScaffold(
  root: string,
  scaffold: Scaffold,
  name: string,
): Promise<{ draft: Draft; next: string }> {
  const plan = scaffold.plan(await checkName(name, scaffold));
  const draft = new Draft(root);
  for (const [path, text] of Object.entries(plan.files)) {
    if (draft.read(path) !== null) throw new SetupError(`${path} already exists. Nothing was written.`);
    draft.write(path, await draft.format(path, text));
  }
  for (const registration of plan.register) await register(draft, registration);
  return { draft, next: plan.next };
}
