import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { getLocale } from "next-intl/server";
import type { ReactNode } from "react";
import { LoadError, NoPermission } from "@/components/admin/states";
import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { Permission } from "@/lib/core/permissions";
import { authorise } from "@/lib/platform/context";
import { requireActor } from "./session";

interface RouteProps<P> {
  params: Promise<P & { workspace: string }>;
  searchParams?: Promise<Record<string, string | string[] | undefined>>;
  children?: ReactNode;
}

interface Screen<P> {
  actor: Actor;
  params: P & { workspace: string };
  /** Of a repeated name, the first value. */
  searchParams: Record<string, string | undefined>;
  /** In a layout. */
  children?: ReactNode;
}

/**
 * A screen for members of the workspace. When an operation that it calls refuses, the person sees why.
 * A screen that calls none names its `permission`.
 */
export function adminPage<P = object>(
  render: (screen: Screen<P>) => Promise<ReactNode> | ReactNode,
  { permission }: { permission?: Permission } = {},
): (props: RouteProps<P>) => Promise<ReactNode> {
  return async function AdminPage(props) {
    const params = await props.params;
    const actor = await requireActor(params.workspace);
    const query = Object.entries((await props.searchParams) ?? {});
    const searchParams = Object.fromEntries(query.map(([name, value]) => [name, [value].flat()[0]]));
    try {
      if (permission) authorise(actor, permission);
      return await render({ actor, params, searchParams, children: props.children });
    } catch (error) {
      if (!isAppError(error)) throw error;
      if (error.code === "not_found") notFound();
      const State = error.code === "forbidden" ? NoPermission : LoadError;
      return <State page message={translate(error.reason, actor.locale)} />;
    }
  };
}

/** A screen's `generateMetadata`, which names its tab. */
export function titled(key: MessageKey): () => Promise<Metadata> {
  return async () => ({ title: translate(msg(key), await getLocale()) });
}
