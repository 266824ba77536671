import type { IdentityResolver } from "../resolver";

/** Your own identity resolvers, by the name that `REQDESK_USER_RESOLVER` picks. Releases never change this file. */
export const customResolvers: Record<string, IdentityResolver> = {};
