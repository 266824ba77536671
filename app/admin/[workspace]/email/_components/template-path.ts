export function templatePath(key: string): string {
  return `/email/templates/${encodeURIComponent(key)}`;
}
