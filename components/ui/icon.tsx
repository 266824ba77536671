import { Box, type LucideProps } from "lucide-react";
import type { ReactNode } from "react";
import { ICONS } from "./icons";

/** For icons that are data, as in a manifest. An unknown name gets a plain box. */
export function Icon({ name, ...props }: Omit<LucideProps, "name"> & { name: string | null | undefined }): ReactNode {
  const Shape = ICONS.get(name ?? "") ?? Box;
  return <Shape aria-hidden {...props} />;
}
