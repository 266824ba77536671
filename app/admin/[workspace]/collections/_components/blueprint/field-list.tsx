import { ChevronDown, CircleAlert, EyeOff, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLocalise } from "@/components/fields/use-formatting";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { Icon } from "@/components/ui/icon";
import { Menu, MenuItem } from "@/components/ui/menu";
import { SortableList } from "@/components/ui/sortable-list";
import {
  type Field,
  FIELD_TYPES,
  type FieldType,
  fieldTypes,
  isPrivate,
  MAX_FIELDS,
} from "@/lib/modules/collections/schema";
import { type DraftProblems, newField } from "./draft";
import { FieldSettings } from "./field-settings";

interface FieldListProps {
  fields: Field[];
  /** The fields as they were last saved. */
  saved: Field[];
  problems: DraftProblems;
  /** The id of the field whose settings are showing. */
  open: string | undefined;
  onOpen(id: string | undefined): void;
  onChange(fields: Field[]): void;
}

function focusLabel(event: Event): void {
  const input = document.querySelector<HTMLInputElement>("[data-field-settings] input");
  // The menu would give focus back to its button, but a new field needs its label first.
  if (!input || input.value) return;
  event.preventDefault();
  input.focus();
}

export function FieldList({ fields, saved, problems, open, onOpen, onChange }: FieldListProps): ReactNode {
  const t = useTranslations();
  const localise = useLocalise();
  const nameOf = (field: Field): string => localise(field.label) || t("records.field.unnamed");

  function add(type: FieldType): void {
    const field = newField(type);
    onChange([...fields, field]);
    onOpen(field.id);
  }

  const addButton = (
    <Button
      variant="ghost"
      icon={<Plus aria-hidden />}
      disabledReason={fields.length >= MAX_FIELDS && t("core.validation.too_many", { max: MAX_FIELDS })}
    >
      {t("records.field.add")}
    </Button>
  );

  return (
    <Card>
      <SortableList items={fields} idOf={({ id }) => id} nameOf={nameOf} onMove={onChange}>
        {(field, handle) => (
          <div className="border-b">
            <div className="flex h-row items-center gap-1 px-2">
              {handle}
              <button
                type="button"
                aria-expanded={open === field.id}
                onClick={() => onOpen(open === field.id ? undefined : field.id)}
                className="flex h-full min-w-0 flex-1 items-center gap-2 rounded-md px-1 text-start -outline-offset-2"
              >
                <Icon name={fieldTypes[field.type].icon} className="text-muted" />
                <bdi className="truncate font-medium">{nameOf(field)}</bdi>{" "}
                <span className="shrink-0 text-xs text-muted max-sm:hidden">{t(fieldTypes[field.type].label)}</span>
                <span className="ms-auto flex shrink-0 items-center gap-1">
                  {field.required && <Badge className="max-sm:hidden">{t("records.field.required")}</Badge>}
                  {field.unique && <Badge className="max-sm:hidden">{t("records.field.unique")}</Badge>}
                  {isPrivate(field) && (
                    <Badge tone="accent">
                      <EyeOff aria-hidden />
                      {t("records.field.private")}
                    </Badge>
                  )}
                  {problems.fields[field.id] && (
                    <CircleAlert role="img" aria-label={t("records.field.has_problem")} className="text-danger" />
                  )}
                  <ChevronDown
                    aria-hidden
                    className={cn("ms-1 text-muted transition-transform", open === field.id && "rotate-180")}
                  />
                </span>
              </button>
              <IconButton
                size="sm"
                label={t("records.field.remove", { name: nameOf(field) })}
                onClick={() => onChange(fields.filter((other) => other !== field))}
                icon={<Trash2 aria-hidden />}
              />
            </div>
            {open === field.id && (
              <FieldSettings
                field={field}
                saved={saved.find(({ id }) => id === field.id)}
                problems={problems.fields[field.id] ?? {}}
                onChange={(change) =>
                  onChange(fields.map((other) => (other === field ? { ...field, ...change } : other)))
                }
              />
            )}
          </div>
        )}
      </SortableList>
      <div className="p-1.5">
        <Menu
          trigger={addButton}
          align="start"
          className="grid w-96 max-w-[calc(100vw-1rem)] grid-cols-2"
          onCloseAutoFocus={focusLabel}
        >
          {FIELD_TYPES.map((type) => (
            <MenuItem key={type} icon={<Icon name={fieldTypes[type].icon} />} onSelect={() => add(type)}>
              {t(fieldTypes[type].label)}
            </MenuItem>
          ))}
        </Menu>
      </div>
    </Card>
  );
}
