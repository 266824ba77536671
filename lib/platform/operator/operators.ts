import { unscoped } from "../db/client";
import { SetupError } from "../env";

/** Only a verified account, since anyone can be invited under any address. */
export async function setOperator(email: string, operator: boolean): Promise<void> {
  const where = { email: email.trim().toLowerCase(), verified_at: { not: null } };
  if ((await unscoped().user.updateMany({ where, data: { operator } })).count) return;
  throw new SetupError(`No verified account has the address ${email}. \`tungsten user verify\` vouches for one.`);
}
