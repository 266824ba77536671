import type { ReactNode } from "react";
import { cn } from "./cn";
import { TONE_STYLES } from "./styles";

const SIZES = { xs: "size-5 text-xs", sm: "size-6 text-xs", md: "size-8 text-xs", lg: "size-12 text-lg" };
const TINTS = [TONE_STYLES.accent, TONE_STYLES.info, TONE_STYLES.success, TONE_STYLES.warning];

interface AvatarProps {
  name: string;
  src?: string | null;
  size?: keyof typeof SIZES;
  square?: boolean;
  className?: string;
}

/** Decorative: put the name beside it. */
export function Avatar({ name, src, size = "md", square, className }: AvatarProps): ReactNode {
  const shape = cn("shrink-0", SIZES[size], square ? "rounded-md" : "rounded-full", className);
  if (src) return <img src={src} alt="" loading="lazy" className={cn("object-cover", shape)} />;
  const letters = name.split(/\s+/).flatMap((word) => /[\p{L}\p{N}]/u.exec(word) ?? []);
  const roomy = (size === "md" || size === "lg") && letters.length > 1;
  const tint = TINTS[[...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % TINTS.length];
  return (
    <span
      aria-hidden
      className={cn("inline-flex items-center justify-center font-semibold uppercase select-none", tint, shape)}
    >
      {letters[0]}
      {roomy && letters.at(-1)}
    </span>
  );
}
