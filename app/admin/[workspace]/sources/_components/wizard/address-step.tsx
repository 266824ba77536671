import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { z } from "zod";
import { Form, SelectField, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import type { Result } from "@/lib/core/errors";
import { addressSchema, AUTH_TYPES, type Preview, SAMPLE_URL, type Source } from "@/lib/modules/sources/schema";
import { StepFooter } from "./step-footer";

const schema = addressSchema.pick({ url: true, auth: true });
export type Address = z.input<typeof schema>;

interface AddressStepProps {
  address: Address;
  source?: Source;
  fetchSample(address: Address): Promise<Result<Preview>>;
  onDone(address: Address, preview: Preview): void;
}

export function AddressStep({ address, source, fetchSample, onDone }: AddressStepProps): ReactNode {
  const t = useTranslations("sources.wizard");
  const form = useAppForm({
    schema,
    defaultValues: address,
    submit: fetchSample,
    onSuccess: (preview, values) => onDone(values, preview),
  });
  const type = form.watch("auth.type");
  const secret = {
    type: "password",
    dir: "ltr",
    autoComplete: "new-password",
    hint: t(source?.auth.type === type ? "secret_kept" : "secret_hint"),
  };

  function trySample(): void {
    form.reset({ url: SAMPLE_URL, auth: { type: "none" } }, { keepDefaultValues: true });
    void form.save();
  }

  return (
    <Form form={form} guard={false}>
      <Card>
        <CardBody className="grid gap-4 sm:grid-cols-2 sm:p-5">
          <TextField name="url" type="url" dir="ltr" label={t("url")} hint={t("url_hint")} className="col-span-full" />
          <SelectField
            name="auth.type"
            label={t("auth")}
            options={AUTH_TYPES.map((value) => ({ value, label: t(`auth_types.${value}`) }))}
          />
          {type === "bearer" && (
            <TextField name="auth.token" label={t("token")} className="col-span-full" {...secret} />
          )}
          {(type === "header" || type === "query") && (
            <>
              <TextField name="auth.name" dir="ltr" label={t(`${type}_name`)} className="sm:col-start-1" />
              <TextField name="auth.value" label={t("key")} {...secret} />
            </>
          )}
          {type === "basic" && (
            <>
              <TextField name="auth.username" dir="ltr" label={t("username")} className="sm:col-start-1" />
              <TextField name="auth.password" label={t("password")} {...secret} />
            </>
          )}
        </CardBody>
      </Card>
      <StepFooter>
        {!source && (
          <Button variant="ghost" className="me-auto" onClick={trySample}>
            {t("try_sample")}
          </Button>
        )}
        <SubmitButton>{t("fetch")}</SubmitButton>
      </StepFooter>
    </Form>
  );
}
