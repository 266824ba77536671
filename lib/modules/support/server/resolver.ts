import type { Context } from "@/lib/platform/context";

export interface Person {
  id: string;
  name: string;
  email: string;
  verified: boolean;
}

export interface Identity {
  email: string;
  name?: string;
  externalId?: string;
}

/** Says who a member is to Reqdesk, or null to leave them anonymous. It is asked only about verified accounts. */
export type IdentityResolver = (person: Person, context: Context) => Promise<Identity | null> | Identity | null;

export const accountResolver: IdentityResolver = ({ id, name, email }) => ({ email, name, externalId: id });
