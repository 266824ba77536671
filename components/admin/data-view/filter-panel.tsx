import { Command } from "cmdk";
import { Check, Search } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Spinner } from "@/components/ui/spinner";
import { ITEM_STYLE } from "@/components/ui/styles";
import { type FilterControl, useFilterOptions } from "./use-filter";

const PAUSE_MS = 150;

interface PanelProps {
  control: FilterControl;
  onDone(): void;
}

function DayRange({ control, onDone }: PanelProps): ReactNode {
  const t = useTranslations("views.filter");
  const [first = "", last = ""] = control.chosen.find((value) => value.includes(".."))?.split("..") ?? [];
  const [range, setRange] = useState({ from: first, to: last });
  const { from, to } = range;

  function apply(): void {
    control.choose([from && to && from > to ? `${to}..${from}` : `${from}..${to}`]);
    onDone();
  }

  return (
    <div className="grid grid-cols-2 gap-2 border-t p-3">
      {(["from", "to"] as const).map((end) => (
        <Field key={end} label={t(end)}>
          {(props) => (
            <Input
              {...props}
              type="date"
              max="9999-12-31"
              className="px-1.5"
              value={range[end]}
              onChange={(event) => setRange({ ...range, [end]: event.target.value })}
            />
          )}
        </Field>
      ))}
      <Button className="col-span-2" disabledReason={!from && !to && t("need_a_day")} onClick={apply}>
        {t("apply_range")}
      </Button>
    </div>
  );
}

/** One filter's options with their counts, searched on the server. */
export function FilterPanel({ control, onDone }: PanelProps): ReactNode {
  const t = useTranslations("views.filter");
  const format = useFormatter();
  const { filter, chosen } = control;
  const { multiple = true } = filter;
  const [typed, setTyped] = useState("");
  const [text, setText] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setText(typed.trim()), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const { options: loaded, error } = useFilterOptions(control, text);
  // Ticking an option asks again, and the list must not blink meanwhile.
  const [last, setLast] = useState(loaded);
  if (loaded && JSON.stringify(loaded) !== JSON.stringify(last)) setLast(loaded);
  const loading = !error && (!loaded || text !== typed.trim());
  // Until the reply comes, Enter must not pick an option that the typed text rules out.
  const options = (loaded ?? last ?? []).filter(
    ({ label }) => !(loading && typed) || label.toLowerCase().includes(typed.trim().toLowerCase()),
  );

  function pick(value: string): void {
    const others = multiple ? chosen.filter((other) => other !== value) : [];
    control.choose(chosen.includes(value) ? others : [...others, value]);
    if (!multiple) onDone();
  }

  const note = loading ? t("loading") : filter.lazy && !text ? t("type_to_search") : t("no_options");
  return (
    <>
      <Command shouldFilter={false} loop label={filter.label}>
        <div className="flex items-center gap-2 border-b px-3 text-muted">
          {loading ? <Spinner /> : <Search aria-hidden />}
          <Command.Input
            autoFocus
            dir="auto"
            maxLength={200}
            value={typed}
            onValueChange={setTyped}
            placeholder={filter.label}
            className="h-control-lg min-w-0 flex-1 text-text outline-none placeholder:text-muted touch:text-lg"
          />
        </div>
        <Command.List label={filter.label} className="max-h-64 scroll-py-1 overflow-y-auto p-1">
          {options.map(({ value, label, count }) => (
            <Command.Item
              key={value}
              value={`option:${value}`}
              aria-checked={chosen.includes(value)}
              onSelect={() => pick(value)}
              className={ITEM_STYLE}
            >
              <span
                className={cn(
                  "flex size-4 shrink-0 items-center justify-center border border-outline text-on-accent",
                  multiple ? "rounded-sm" : "rounded-full",
                  chosen.includes(value) && "border-on-accent/15 bg-accent",
                )}
              >
                {chosen.includes(value) && <Check aria-hidden className="size-3 stroke-3" />}
              </span>
              <bdi className="min-w-0 flex-1 truncate">{label}</bdi>{" "}
              {count !== undefined && <span className="text-xs text-muted tabular-nums">{format.number(count)}</span>}
            </Command.Item>
          ))}
        </Command.List>
        <p role="status" className="px-3 pt-1 pb-3 text-center text-muted empty:hidden">
          {error ? error.message : !options.length && note}
        </p>
      </Command>
      {filter.type === "date" && <DayRange control={control} onDone={onDone} />}
    </>
  );
}
