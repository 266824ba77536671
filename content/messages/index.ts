import { ar } from "./ar";
import { en } from "./en";

/** Every catalogue, for the server. `next.config.mjs` gives browsers `browser.ts` in its place. */
export const bundled: Record<string, object> = { en, ar };
