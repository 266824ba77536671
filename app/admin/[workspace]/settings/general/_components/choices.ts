// Worked out on the server, whose list of zones and names may differ from a browser's.
import type { Option } from "@/components/ui/select";

/** Zones that Unicode still lists under a city's former name, which nobody would search for. */
const RENAMED: Record<string, string> = {
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "America/Godthab": "America/Nuuk",
  "Europe/Kiev": "Europe/Kyiv",
};

const LANGUAGES =
  `af am ar az bg bn bs ca cs cy da de el en en-GB en-US es es-MX et eu fa fi fil fr fr-CA ga gl gu ha he hi hr hu
  hy id is it ja ka kk km kn ko lt lv mk ml mn mr ms mt my nb ne nl pa pl pt pt-BR ro ru si sk sl so sq sr sv sw ta te th tr uk ur
  uz vi yo zh zh-Hant zu`.split(/\s+/);

export function timeZoneOptions(current: string): Option[] {
  const known = Intl.supportedValuesOf("timeZone").map((zone) => RENAMED[zone] ?? zone);
  return [...new Set(["UTC", current, ...known])].sort().map((value) => ({ value, label: value.replaceAll("_", " ") }));
}

export function localeOptions(current: string[], reader: string): Option[] {
  const names = new Intl.DisplayNames(reader, { type: "language", languageDisplay: "standard" });
  const options = [...new Set([...current, ...LANGUAGES])].map((value) => ({ value, label: names.of(value) ?? value }));
  return options.sort((a, b) => a.label.localeCompare(b.label, reader));
}
