import { ImageIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DISPLAYS } from "@/components/fields/displays";
import { FieldColumns, fieldFrame } from "@/components/fields/field-inputs";
import { INPUTS } from "@/components/fields/inputs";
import { Concealed } from "@/components/fields/private-value";
import { useFormatting, useLocalise } from "@/components/fields/use-formatting";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field as Labelled } from "@/components/ui/field";
import { Segmented } from "@/components/ui/radio-group";
import { Table, Td, Th } from "@/components/ui/table";
import { translate } from "@/lib/core/messages";
import { EMPTY_DOCUMENT } from "@/lib/modules/blocks/schema";
import {
  checkValue,
  DEFAULT_PRIVACY_SETTINGS,
  type Field,
  type FieldType,
  isPrivate,
  STAND_IN,
} from "@/lib/modules/collections/schema";

const ROWS = [1, 2, 3];

/** Can be typed in, to try the field's rules. */
function TrialInput({ field }: { field: Field }): ReactNode {
  const formatting = useFormatting();
  const frame = fieldFrame(field, useLocalise());
  const [typed, setTyped] = useState<unknown>();
  const checked = typed === undefined ? undefined : checkValue(field, typed, formatting);
  const error = checked?.ok === false ? translate(checked.problem, formatting.locale) : undefined;
  const Renderer = INPUTS[field.type];
  return (
    <Labelled {...frame} error={error}>
      {(control) => (
        // An image would really be uploaded.
        <Renderer
          field={field}
          value={typed === undefined ? field.default : typed}
          onChange={setTyped}
          control={{ ...control, disabled: field.type === "image" || field.type === "blocks" }}
        />
      )}
    </Labelled>
  );
}

function SampleCell({ field, row }: { field: Field; row: number }): ReactNode {
  const t = useTranslations("records.preview");
  const { privacy } = field;
  if (isPrivate(field)) {
    const masked = privacy?.mode === "mask" || privacy?.mode === "hybrid";
    return (
      <Concealed
        standIn={masked ? "********" : STAND_IN}
        blur={masked ? 0 : (privacy?.blur ?? DEFAULT_PRIVACY_SETTINGS.blur)}
      />
    );
  }
  if (field.type === "image") return <ImageIcon aria-hidden className="text-muted" />;
  const text = t("sample", { row });
  const choices = field.options?.filter(({ value }) => value) ?? [];
  const choice = choices[(row - 1) % choices.length]?.value ?? text;
  const samples: Record<Exclude<FieldType, "image">, unknown> = {
    text,
    long_text: text,
    integer: row * 12,
    decimal: row * 12.5,
    boolean: row !== 2,
    date: `2026-0${row}-15`,
    datetime: `2026-0${row}-15T09:30:00Z`,
    select: choice,
    multi_select: [choice],
    email: `name${row}@example.com`,
    phone: `555 010${row}`,
    url: "https://example.com",
    json: { row },
    auto_number: row,
    relation: text,
    blocks: { ...EMPTY_DOCUMENT, published: row !== 2 },
  };
  const type = field.type === "relation" ? "text" : field.type;
  const Display = DISPLAYS[type];
  return <Display compact field={{ ...field, type }} value={samples[field.type]} />;
}

/** The form and the list as the draft would make them. */
export function Preview({ fields: drafted }: { fields: Field[] }): ReactNode {
  const t = useTranslations("records");
  const localise = useLocalise();
  const [shown, setShown] = useState<"form" | "list">("form");
  const fields = drafted.map((field) => ({
    ...field,
    label: localise(field.label) || t("field.unnamed"),
    digits: field.digits && Math.min(field.digits, 15),
  }));
  const listed = fields.filter((field) => field.listed);
  const options = (["form", "list"] as const).map((value) => ({ value, label: t(`preview.${value}`) }));

  return (
    <Card
      role="region"
      aria-label={t("preview.title")}
      className="@4xl:sticky @4xl:top-16 @4xl:max-h-[calc(100dvh-6rem)] @4xl:overflow-y-auto"
    >
      <CardHeader
        title={t("preview.title")}
        actions={
          <Segmented<typeof shown>
            label={t("preview.title")}
            options={options}
            value={shown}
            onValueChange={setShown}
          />
        }
      />
      {!(shown === "form" ? fields : listed).length ? (
        <p className="p-8 text-center text-muted">{t("preview.empty")}</p>
      ) : shown === "form" ? (
        <CardBody>
          <FieldColumns fields={fields}>{(field) => <TrialInput key={field.type} field={field} />}</FieldColumns>
        </CardBody>
      ) : (
        <Table>
          <thead>
            <tr>
              {listed.map((field) => (
                <Th key={field.id}>{field.label}</Th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ROWS.map((row) => (
              <tr key={row}>
                {listed.map((field) => (
                  <Td key={field.id} className="whitespace-nowrap">
                    <SampleCell field={field} row={row} />
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}
