import { isCheckout } from "@/lib/platform/checkout";
import { SetupError } from "@/lib/platform/env";

export function requireCheckout(): void {
  if (isCheckout()) return;
  throw new SetupError(
    "This command works on source code, and an installed package has none. Run it in a checkout of Tungsten.",
  );
}
