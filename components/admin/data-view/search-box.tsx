import { Search } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Input } from "@/components/ui/input";
import { Kbd } from "@/components/ui/kbd";

const PAUSE_MS = 200;

interface SearchBoxProps {
  label: string;
  value: string;
  onSearch(text: string): void;
}

export function SearchBox({ label, value, onSearch }: SearchBoxProps): ReactNode {
  // The address lags behind typing, so the box keeps its own text until the person leaves it or goes back.
  const [draft, setDraft] = useState<string>();

  function searchForDraft(): void {
    if (draft !== undefined && draft !== value) onSearch(draft);
  }

  const onPause = useEffectEvent(searchForDraft);
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => onPause(), PAUSE_MS);
    const forget = (): void => setDraft(undefined);
    addEventListener("popstate", forget);
    return () => {
      clearTimeout(timer);
      removeEventListener("popstate", forget);
    };
  }, [draft]);

  const text = draft ?? value;
  return (
    <Input
      data-page-search
      type="search"
      aria-label={label}
      aria-keyshortcuts="/"
      placeholder={label}
      maxLength={200}
      value={text}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={() => {
        searchForDraft();
        setDraft(undefined);
      }}
      leading={<Search aria-hidden />}
      trailing={
        !text && (
          <span aria-hidden className="pointer-events-none touch:hidden">
            <Kbd keys="/" />
          </span>
        )
      }
      className="min-w-32 flex-1 basis-0 sm:max-w-64"
    />
  );
}
