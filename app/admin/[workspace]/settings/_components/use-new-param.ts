import { parseAsString, useQueryState } from "nuqs";

/** Whether a screen's "new" dialog is open. It is in the address, so that the palette can open it. */
export function useNewParam(): [open: boolean, setOpen: (open: boolean) => void] {
  const [value, setValue] = useQueryState("new", parseAsString);
  return [value !== null, (open) => void setValue(open ? "1" : null)];
}
