import { createHash } from "node:crypto";

export type Directive = "script" | "style" | "font" | "img" | "media" | "frame" | "connect";

/** Each hash adds some fifty bytes to a header, and proxies refuse headers past a few thousand. */
const MOST_STYLE_HASHES = 40;
const ENTITIES: Record<string, string> = { amp: "&", quot: '"', lt: "<", gt: ">", apos: "'", "#x27": "'", "#39": "'" };

export function hashSource(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** A page's content security policy: nothing is allowed until something on the page asks for it. */
export class Policy {
  private readonly sources = new Map<Directive, Set<string>>([
    ["script", new Set()],
    ["style", new Set(["'self'"])],
    ["font", new Set(["'self'"])],
    // Rich text may show a picture from anywhere, and a shortcode in code may frame a page of this site.
    ["img", new Set(["'self'", "https:"])],
    ["frame", new Set(["'self'"])],
  ]);

  allow(directive: Directive, ...sources: string[]): void {
    // A stray separator would start a directive of its own.
    const plain = sources.filter((source) => /^[!-~]+$/.test(source) && !/[;,]/.test(source));
    if (plain.length) this.sources.set(directive, new Set([...(this.sources.get(directive) ?? []), ...plain]));
  }

  /** The header for the finished page, which allows the style attributes that the sanitiser has let through. */
  header(html: string): string {
    const styles = [...html.matchAll(/<[a-z][^<>]*? style="([^"]*)"/g)].map(([, style = ""]) =>
      style.replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole),
    );
    const hashes = [...new Set(styles)].map(hashSource);
    const isOpen = this.sources.get("style")?.has("'unsafe-inline'");
    const directives = [...this.sources].map(([name, sources]) => {
      // A browser ignores 'unsafe-inline' beside a hash.
      const kept = [...sources].filter((source) => !(isOpen && name === "style" && source.startsWith("'sha256-")));
      return `${name}-src ${kept.join(" ") || "'none'"}`;
    });
    const attributes = hashes.length > MOST_STYLE_HASHES ? ["'unsafe-inline'"] : ["'unsafe-hashes'", ...hashes];
    if (hashes.length && !isOpen) directives.push(`style-src-attr ${attributes.join(" ")}`);
    return ["default-src 'none'", ...directives, "object-src 'none'", "base-uri 'none'", "form-action 'self'"].join(
      "; ",
    );
  }
}
