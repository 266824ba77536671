import type { ReactNode } from "react";
import { NotFound } from "@/components/admin/states";

export default function WorkspaceNotFound(): ReactNode {
  return <NotFound page />;
}
