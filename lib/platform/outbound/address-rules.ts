import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

export interface Target {
  /** The name or literal address in the URL. */
  host: string;
  port: number;
  /** What the name resolved to. */
  address: string;
}

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

function within(address: Address, [network, bits]: [Address, number]): boolean {
  return address.kind() === network.kind() && address.match(network, bits);
}

/** True only for ordinary internet addresses; any special range, known today or not, is refused. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address.kind() === "ipv4" || within(address, GLOBAL_IPV6));
}

function names(entry: string, { host, port, address }: Target): boolean {
  if (ipaddr.isValidCIDR(entry)) return within(ipaddr.process(address), ipaddr.parseCIDR(entry));
  const [, bracketed, plain, onlyPort] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(entry) ?? [];
  if (onlyPort && Number(onlyPort) !== port) return false;
  const name = bracketed ?? plain ?? entry;
  if (!ipaddr.isValid(name)) return name === host.toLowerCase();
  return ipaddr.process(name).toNormalizedString() === ipaddr.process(address).toNormalizedString();
}

/** `allowList` is OUTBOUND_ALLOW: host names, addresses (either with an optional port) and CIDR ranges. */
export function mayReach(target: Target, allowList: string): boolean {
  if (!ipaddr.isValid(target.address)) return false;
  const entries = allowList.toLowerCase().match(/[^\s,]+/g) ?? [];
  return isPublicAddress(target.address) || entries.some((entry) => names(entry, target));
}
