import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { RadioGroup } from "@/components/ui/radio-group";

export function SourceStep({
  asModule,
  onChange,
}: {
  asModule: boolean;
  onChange(asModule: boolean): void;
}): ReactNode {
  const t = useTranslations("architect.collection_step");
  const options = (["collection", "module"] as const).map((value) => ({
    value,
    label: t(value),
    hint: t(`${value}_hint`),
  }));
  return (
    <Card>
      <CardHeader title={t("title")} description={t("description")} />
      <CardBody>
        <RadioGroup
          variant="cards"
          label={t("title")}
          options={options}
          value={asModule ? "module" : "collection"}
          onValueChange={(value) => onChange(value === "module")}
        />
      </CardBody>
    </Card>
  );
}
