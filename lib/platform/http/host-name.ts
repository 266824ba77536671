/** A Host header as domains are stored: in lower case, without a port or a final dot. */
export function hostName(host: string): string {
  return host.toLowerCase().replace(/\.?(:\d+)?$/, "");
}
