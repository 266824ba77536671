import { operations } from "@/lib/modules/registry";
import { createRestHandler } from "@/lib/platform/http/rest";

export const handleRest = createRestHandler(operations);
