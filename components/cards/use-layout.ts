import { useEffect, useMemo, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import { type Layout, type LayoutInput, type PaintKit, pictureKey, type PictureMark } from "@/lib/modules/cards/schema";

const SETTLE_MS = 60;
/** Moving an element changes none of its marks, so a drag asks the server nothing. Painters place layers themselves. */
const PLACEMENT = new Set(["x", "y", "rotation"]);

export interface LiveLayout {
  layout?: Layout;
  kit?: PaintKit;
  error?: string;
  /** Whether the layout and its pictures are those of the latest input. */
  settled: boolean;
}

/** Each picture by its URL, once it has arrived; null for one that cannot. */
function usePictures(paths: string[]): Map<string, HTMLImageElement | null> {
  const { apiUrl } = useWorkspace();
  const [loaded, setLoaded] = useState(new Map<string, HTMLImageElement | null>());
  const wanted = paths.join("\n");
  const root = apiUrl("");
  useEffect(() => {
    const current = wanted.split("\n").filter(Boolean);
    for (const path of current) {
      const image = Object.assign(new Image(), { src: root + path });
      const keep = (result: HTMLImageElement | null): void =>
        setLoaded((earlier) => new Map([...earlier].filter(([other]) => other !== path).slice(-60)).set(path, result));
      image.decode().then(
        () => keep(image),
        () => keep(null),
      );
    }
  }, [wanted, root]);
  return loaded;
}

/** The renderer's own layout of a design that may be unsaved, with what a canvas needs to paint it. */
export function useLayout(input: LayoutInput | null): LiveLayout {
  const { slug } = useWorkspace().workspace;
  const key = JSON.stringify(input, (name, value: unknown) => (PLACEMENT.has(name) ? 0 : value));
  const [state, setState] = useState<{ key?: string; layout?: Layout; error?: string }>({});

  useEffect(() => {
    const body = JSON.parse(key) as LayoutInput | null;
    if (!body) return;
    const request = new AbortController();
    const { signal } = request;
    const timer = setTimeout(async () => {
      const result = await api<Layout>(slug, "POST", "/card-layouts", body, { signal, refresh: false });
      if (!signal.aborted)
        setState(({ layout }) => (result.ok ? { key, layout: result.data } : { key, layout, error: result.message }));
    }, SETTLE_MS);
    return () => {
      request.abort();
      clearTimeout(timer);
    };
  }, [key, slug]);

  const { layout, error } = state;
  const paths = Object.values(layout?.pictures ?? {});
  const pictures = usePictures(paths);
  const kit = useMemo((): PaintKit | undefined => {
    if (!layout) return undefined;
    const known = new Map<string, Path2D>();
    function picture(mark: PictureMark): HTMLImageElement | undefined {
      const path = layout?.pictures[pictureKey(mark)] ?? "";
      // While a new size loads, the last one of the same file stands in.
      const file = path.split("?")[0] ?? "";
      return pictures.get(path) ?? [...pictures].findLast(([other]) => other.startsWith(`${file}?`))?.[1] ?? undefined;
    }
    const path = (data: string): Path2D => known.get(data) ?? (known.set(data, new Path2D(data)).get(data) as Path2D);
    return { outlines: layout.outlines, path, picture };
  }, [layout, pictures]);

  return { layout, kit, error, settled: state.key === key && paths.every((path) => pictures.has(path)) };
}
