"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button, ButtonLink } from "@/components/ui/button";
import type { AppForm } from "./use-app-form";

function isShown(path: string, shown: Set<string>): boolean {
  return [...shown].some((name) => path === name || path.startsWith(`${name}.`));
}

/** `rewards.0.max_uses` reads as "rewards 1 max uses". */
function nameOf(path: string): string {
  return path.replace(/(?<=\.)\d+(?=\.|$)/g, (index) => String(Number(index) + 1)).replace(/[._]/g, " ");
}

/** Whatever went wrong that no field on screen can say. */
export function FormFailure({
  failure,
  shown,
  overwrite,
}: Pick<AppForm, "failure" | "shown" | "overwrite">): ReactNode {
  const t = useTranslations();
  if (!failure) return null;

  const problems = Object.entries(failure.fields ?? {});
  if (problems.length) {
    const elsewhere = problems.filter(([path]) => !isShown(path, shown));
    if (!elsewhere.length) return null;
    return (
      <Alert tone="danger" data-failure>
        {elsewhere.map(([path, [problem = ""]]) => (
          <p key={path} className="first-letter:uppercase">
            {path ? t("core.errors.invalid_field", { field: nameOf(path), problem }) : problem}
          </p>
        ))}
      </Alert>
    );
  }

  if (failure.error === "conflict" && overwrite) {
    const choices = (
      <>
        <ButtonLink size="sm" href={location.href} target="_blank">
          {t("admin.form.open_newer")}
        </ButtonLink>
        <Button size="sm" onClick={overwrite}>
          {t("admin.form.overwrite")}
        </Button>
      </>
    );
    return (
      <Alert tone="warning" role="alert" title={failure.message} action={choices} data-failure>
        {t("admin.form.conflict_hint")}
      </Alert>
    );
  }

  const signIn = failure.error === "unauthorized" && location.pathname.startsWith("/admin/") && (
    <ButtonLink size="sm" href="/sign-in" target="_blank">
      {t("admin.form.sign_in")}
    </ButtonLink>
  );
  return (
    <Alert tone="danger" action={signIn} data-failure>
      {failure.message}
    </Alert>
  );
}
