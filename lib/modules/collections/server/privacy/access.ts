import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Authority, BUILT_IN_ROLES, can, type Permission } from "@/lib/core/permissions";
import { manifests } from "@/lib/modules/manifests";
import {
  DEFAULT_PRIVACY_SETTINGS,
  type Field,
  isPrivate,
  type Privacy,
  type PrivacyMode,
  type PrivacySettings,
} from "../../schema";
import { nameOf, type StoredCollection } from "../storage/collections";
import type { StoredRecord } from "../storage/records";
import { revealRules } from "./extensions";

export function findPermission(key: string): Permission | undefined {
  return manifests
    .flatMap(({ permissions }) => Object.values(permissions))
    .find((permission) => permission.key === key);
}

export function modeOf(field: Field, settings: PrivacySettings): PrivacyMode {
  return field.privacy ? (field.privacy.mode ?? settings.mode) : "disabled";
}

function isBarred({ role }: Authority, { never, hidden_roles }: Privacy): boolean {
  return Boolean(never || hidden_roles?.includes(role));
}

function isNamed(authority: Authority, { roles, permissions = [] }: Privacy): boolean {
  const holds = (key: string) => {
    const permission = findPermission(key);
    return permission !== undefined && can(authority, permission);
  };
  return Boolean(roles?.includes(authority.role)) || permissions.some(holds);
}

/** Whether the field's rules admit the actor. A rule in code counts only for a given record. */
export function isAllowed(actor: Actor, field: Field, record?: StoredRecord): boolean {
  const { privacy } = field;
  if (!privacy || !isPrivate(field)) return true;
  if (isBarred(actor, privacy)) return false;
  const rule = privacy.rule && Object.hasOwn(revealRules, privacy.rule) ? revealRules[privacy.rule] : undefined;
  return isNamed(actor, privacy) || Boolean(record && rule?.(actor, record));
}

/** Whether the real value may reach the actor at all. Under `hybrid` it reaches nobody. */
export function mayReveal(
  actor: Actor,
  field: Field,
  settings = DEFAULT_PRIVACY_SETTINGS,
  record?: StoredRecord,
): boolean {
  return modeOf(field, settings) !== "hybrid" && isAllowed(actor, field, record);
}

/** Whether it reaches them without their asking. */
export function seesPlainly(actor: Actor, field: Field, settings: PrivacySettings, record?: StoredRecord): boolean {
  const mode = modeOf(field, settings);
  return mode !== "blur_click" && mode !== "blur_hover" && mayReveal(actor, field, settings, record);
}

/** For filters, sorts and lookups, whose results would tell the value. */
export function assertMayProbe(actor: Actor, collection: StoredCollection, field: Field): void {
  if (mayReveal(actor, field, collection.privacy_settings)) return;
  throw new AppError("forbidden", msg("privacy.errors.no_probing", { field: nameOf({ actor }, field) }));
}

/** The roles and permission keys that may fetch the field's images; null for everyone. */
export function audienceOf(field: Field, settings = DEFAULT_PRIVACY_SETTINGS): string[] | null {
  const { privacy } = field;
  if (!privacy || !isPrivate(field)) return null;
  if (privacy.never || modeOf(field, settings) === "hybrid") return [];
  const builtIn: readonly string[] = BUILT_IN_ROLES;
  const roles = [...new Set([...builtIn, ...(privacy.roles ?? [])])].filter(
    (role) => !isBarred({ role, grants: null }, privacy) && isNamed({ role, grants: null }, privacy),
  );
  // An audience has no exceptions, so a barred custom role closes the way in by permission.
  const barsCustomRole = privacy.hidden_roles?.some((role) => !builtIn.includes(role));
  return [...roles, ...(barsCustomRole ? [] : (privacy.permissions ?? []))];
}
