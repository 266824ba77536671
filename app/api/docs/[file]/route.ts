import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { packageRoot } from "@/lib/platform/package-root";

const START = `
document.documentElement.classList.toggle("dark-mode", matchMedia("(prefers-color-scheme: dark)").matches);
SwaggerUIBundle({
  url: "/api/v1/openapi.json",
  dom_id: "#reference",
  deepLinking: true,
  filter: true,
  docExpansion: "none",
  tagsSorter: "alpha",
  defaultModelsExpandDepth: -1,
  validatorUrl: null,
});`;

const copied = (name: string): Promise<string> => readFile(join(packageRoot(), "dist", "api-reference", name), "utf8");

const FILES = new Map<string, (name: string) => Promise<string>>([
  ["swagger-ui.css", copied],
  ["swagger-ui-bundle.js", copied],
  ["start.js", async () => START],
]);

export async function GET(_request: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { file } = await params;
  const body = await FILES.get(file)?.(file);
  if (!body) return new Response(null, { status: 404 });
  const type = file.endsWith(".css") ? "text/css" : "text/javascript";
  return new Response(body, { headers: { "content-type": `${type}; charset=utf-8`, "cache-control": "max-age=3600" } });
}
