import type { EmailDefinition } from "../definition";

/** Your own emails. `tungsten make email NAME` adds one. */
export const customEmails: EmailDefinition[] = [];
