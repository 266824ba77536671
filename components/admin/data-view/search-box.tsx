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
  // What has been typed and not yet searched for.
  const [draft, setDraft] = useState<string>();

  const search = useEffectEvent((text: string) => onSearch(text));
  useEffect(() => {
    if (draft === undefined) return;
    if (draft === value) return setDraft(undefined);
    const timer = setTimeout(() => search(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft, value]);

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
