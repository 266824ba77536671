import { accountSettings } from "@/lib/platform/auth/settings";
import type { ServerModule } from "@/lib/platform/server-module";
import { createApiKey, listApiKeyOptions, listApiKeys, revokeApiKey } from "./api-keys";
import { removeDomain, setDomain, verifyDomain } from "./custom-domain";
import { createRole, deleteRole, updateRole } from "./custom-roles";
import { deleteWorkspace } from "./delete-workspace";
import { exportMembers } from "./export-members";
import { getWorkspace } from "./get-workspace";
import { createInvitation, listInvitations, revokeInvitation } from "./invitations";
import { exportAuditEvents, listAuditEvents, listAuditOptions } from "./list-audit-events";
import { getMember, listMemberFields, listMemberOptions, listMembers } from "./list-members";
import { listRoles } from "./list-roles";
import { loadSampleRole } from "./load-sample";
import { leaveWorkspace, removeMember } from "./remove-member";
import { searchMembers } from "./search-members";
import { transferOwnership } from "./transfer-ownership";
import { updateMember } from "./update-member";
import { updateWorkspace } from "./update-workspace";

export { createApiKey, listApiKeys, revokeApiKey };
export { createInvitation, listInvitations, revokeInvitation };
export { createRole, deleteRole, listRoles, updateRole };
export { deleteWorkspace, getWorkspace, removeDomain, setDomain, updateWorkspace, verifyDomain };
export { getMember, leaveWorkspace, listAuditEvents, listMembers, removeMember, transferOwnership, updateMember };
export { listMemberFields };
export { memberLink } from "./member-link";
export { readMembers, selectMemberIds } from "./read-members";

export const teamModule: ServerModule = {
  operations: [
    getWorkspace,
    updateWorkspace,
    deleteWorkspace,
    setDomain,
    verifyDomain,
    removeDomain,
    listMembers,
    listMemberOptions,
    listMemberFields,
    exportMembers,
    getMember,
    updateMember,
    transferOwnership,
    removeMember,
    leaveWorkspace,
    listInvitations,
    createInvitation,
    revokeInvitation,
    listRoles,
    createRole,
    updateRole,
    deleteRole,
    listApiKeys,
    listApiKeyOptions,
    createApiKey,
    revokeApiKey,
    listAuditEvents,
    listAuditOptions,
    exportAuditEvents,
  ],
  settings: accountSettings,
  search: [searchMembers],
  loadSample: loadSampleRole,
};
