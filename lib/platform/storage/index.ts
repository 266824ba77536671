import { join } from "node:path";
import { env } from "../env";
import { diskStorage } from "./disk";
import type { Storage } from "./storage";

export type { Storage };

export function storageOf(workspace: { id: string }): Storage {
  return diskStorage(join(env().DATA_DIR, "files", workspace.id));
}
