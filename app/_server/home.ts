import { createHomeModule } from "@/lib/modules/home/server";
import { modules } from "@/lib/modules/registry";

export const homeModule = createHomeModule(modules);
