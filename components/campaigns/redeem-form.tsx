"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { z } from "zod";
import { Form, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import type { Result } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import {
  FAILURE_REASONS,
  MAX_PLAYER_ID_LENGTH,
  type PageAnswer,
  type PageLook,
  type PageSuccess,
} from "@/lib/modules/campaigns/schema";
import { RedeemSuccess } from "./redeem-success";

const schema = z.object({ code: z.string().trim().min(1).max(200), player: z.string().max(MAX_PLAYER_ID_LENGTH) });

interface RedeemFormProps {
  look: PageLook;
  /** From a voucher's link. It is only filled in: opening a link never spends a code. */
  code?: string;
  /** Absent in a preview. */
  redeem?(input: z.input<typeof schema> & { attemptId: string }): Promise<PageAnswer>;
}

export function RedeemForm({ look, code = "", redeem }: RedeemFormProps): ReactNode {
  const t = useTranslations("campaigns.page");
  const [success, setSuccess] = useState<PageSuccess>();
  const [playerNeeded, setPlayerNeeded] = useState(false);
  const attemptId = useRef<string>(undefined);
  const Heading = redeem ? "h1" : "p";

  async function submit(values: z.input<typeof schema>): Promise<Result<PageSuccess>> {
    attemptId.current ??= newId("try");
    const answer = await redeem?.({ ...values, attemptId: attemptId.current });
    attemptId.current = undefined;
    if (answer && !("error" in answer)) return { ok: true, data: answer };
    const reason = FAILURE_REASONS.find((known) => known === answer?.error) ?? "other";
    const message = t(`errors.${reason}`, { seconds: answer?.wait_seconds ?? 0 });
    if (reason === "player_required") setPlayerNeeded(true);
    return {
      ok: false,
      error: "invalid",
      message,
      fields: { [reason === "player_required" ? "player" : "code"]: [message] },
    };
  }

  const form = useAppForm({ schema, defaultValues: { code, player: "" }, submit, onSuccess: setSuccess });

  function startAgain(): void {
    form.setValue("code", "");
    setSuccess(undefined);
  }

  if (success) return <RedeemSuccess {...success} onAnother={startAgain} />;
  return (
    <Form form={form} guard={false}>
      <div className="wrap-anywhere">
        <Heading dir="auto" className="text-xl font-semibold">
          {look.page_title || t("title")}
        </Heading>
        <p dir="auto" className="mt-1 whitespace-pre-line text-muted">
          {look.page_intro || t("intro")}
        </p>
      </div>
      <TextField
        name="code"
        label={t("code")}
        dir="ltr"
        autoCapitalize="characters"
        autoCorrect="off"
        spellCheck={false}
        className="[&_input]:h-11 [&_input]:font-mono [&_input]:text-lg [&_input]:tracking-wider [&_input]:uppercase"
      />
      {(playerNeeded || look.page_player !== "hidden") && (
        <TextField
          name="player"
          label={look.page_player_label || t("player")}
          optional={look.page_player === "optional" && !playerNeeded}
          autoCapitalize="none"
          spellCheck={false}
          className="[&_input]:h-11"
        />
      )}
      <SubmitButton size="lg" className="h-11">
        {t("submit")}
      </SubmitButton>
    </Form>
  );
}
