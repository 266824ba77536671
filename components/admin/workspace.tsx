"use client";

import { NextIntlClientProvider } from "next-intl";
import { createContext, type ReactNode, use, useMemo } from "react";
import type { Actor, Workspace } from "@/lib/core/actor";
import { can, type Permission } from "@/lib/core/permissions";
import { apiUrl, type Query } from "./api";

export interface WorkspaceContext {
  workspace: Workspace;
  actor: Actor;
  /** For what to show. The server checks again. */
  can(permission: Permission): boolean;
  /** The address of a path below `/admin/{workspace}`. */
  href(path: string): string;
  apiUrl(path: string, query?: Query): string;
}

const Context = createContext<WorkspaceContext | null>(null);

export function WorkspaceProvider({ actor, children }: { actor: Actor; children: ReactNode }): ReactNode {
  // Each refresh sends an equal actor as a new object, which would rerun every effect that depends on it.
  const snapshot = JSON.stringify(actor);
  const value = useMemo((): WorkspaceContext => {
    const actor = JSON.parse(snapshot) as Actor;
    const { workspace } = actor;
    return {
      workspace,
      actor,
      can: (permission) => can(actor, permission),
      href: (path) => `/admin/${workspace.slug}${path === "/" ? "" : path}`,
      apiUrl: (path, query) => apiUrl(workspace.slug, path, query),
    };
  }, [snapshot]);
  return (
    <NextIntlClientProvider locale={actor.locale} timeZone={actor.workspace.time_zone}>
      <Context value={value}>{children}</Context>
    </NextIntlClientProvider>
  );
}

export function useWorkspace(): WorkspaceContext {
  const value = use(Context);
  if (!value) throw new Error("useWorkspace is for screens below /admin/{workspace}.");
  return value;
}

/** For the pieces that also serve screens outside a workspace, such as the account's. */
export function useOptionalWorkspace(): WorkspaceContext | null {
  return use(Context);
}
