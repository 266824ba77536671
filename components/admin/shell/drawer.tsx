"use client";

import { DialogTitle } from "@radix-ui/react-dialog";
import { Menu, X } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { DialogClose } from "@/components/ui/dialog";
import { Modal } from "@/components/ui/modal";

/** The sidebar on a small screen. */
export function Drawer({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("admin.shell");
  const [open, setOpen] = useState(false);
  const pathname = usePathname();
  useEffect(() => setOpen(false), [pathname]);

  const trigger = (
    <Button variant="ghost" aria-label={t("open_menu")} className="w-control px-0 lg:hidden">
      <Menu aria-hidden />
    </Button>
  );
  return (
    <Modal
      open={open}
      onOpenChange={setOpen}
      trigger={trigger}
      aria-describedby={undefined}
      onClick={({ target }) => (target as Element).closest("a") && setOpen(false)}
      className="inset-y-0 start-0 w-72 max-w-[80vw] animate-slide border-e bg-canvas [--slide-from:-100%] rtl:[--slide-from:100%]"
    >
      <DialogTitle className="sr-only">{t("menu")}</DialogTitle>
      {children}
      <DialogClose>
        <Button aria-label={t("close_menu")} className="absolute start-full top-2 ms-2 w-control rounded-full px-0">
          <X aria-hidden />
        </Button>
      </DialogClose>
    </Modal>
  );
}
