import type { Authority } from "./permissions";

export interface Workspace {
  id: string;
  slug: string;
  name: string;
  time_zone: string;
  /** The first is the default. */
  locales: string[];
  /** By the operator. Nothing works in it but the owner's export. */
  suspended?: boolean;
}

/** Who is acting, in which workspace. Plain data: a job keeps the actor who caused it. */
export interface Actor extends Authority {
  type: "user" | "api_key" | "system";
  /** The user's or the key's id. */
  id: string;
  name: string;
  locale: string;
  workspace: Workspace;
  address?: string;
  user_agent?: string;
  /** While a job runs: its transactions are refused once the workspace is suspended, and it waits. */
  in_job?: boolean;
}
