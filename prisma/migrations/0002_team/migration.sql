DROP INDEX "users_email_idx";

ALTER TABLE "api_keys" ADD COLUMN     "created_by_id" TEXT COLLATE "C",
ADD COLUMN     "created_by_name" TEXT,
ADD COLUMN     "hint" TEXT NOT NULL DEFAULT '';

ALTER TABLE "sessions" ADD COLUMN     "awaiting_code" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "last_seen_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

ALTER TABLE "users" ADD COLUMN     "confined_to_id" TEXT COLLATE "C",
ADD COLUMN     "operator" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "recovery_codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "reset_expires_at" TIMESTAMPTZ(3),
ADD COLUMN     "reset_token_hash" TEXT,
ADD COLUMN     "totp_enabled_at" TIMESTAMPTZ(3),
ADD COLUMN     "totp_secret" TEXT,
ADD COLUMN     "totp_step" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "workspaces" ADD COLUMN     "domain" TEXT,
ADD COLUMN     "domain_token" TEXT,
ADD COLUMN     "domain_verified_at" TIMESTAMPTZ(3),
ADD COLUMN     "first_steps_hidden" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "logo_id" TEXT COLLATE "C",
ADD COLUMN     "redeem_rate_limit" TEXT,
ADD COLUMN     "sample_loads" JSONB,
ADD COLUMN     "sample_status" TEXT;

CREATE TABLE "deleted_workspaces" (
    "id" TEXT COLLATE "C" NOT NULL,
    "slug" TEXT NOT NULL,
    "purged" BOOLEAN NOT NULL DEFAULT false,
    "deleted_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deleted_workspaces_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "identities" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "user_id" TEXT COLLATE "C" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "identities_pkey" PRIMARY KEY ("issuer","subject")
);

CREATE TABLE "invitations" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "email" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "role_id" TEXT COLLATE "C",
    "token_hash" TEXT NOT NULL,
    "from_operator" BOOLEAN NOT NULL DEFAULT false,
    "created_by_id" TEXT COLLATE "C" NOT NULL,
    "created_by_name" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitations_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "deleted_workspaces_slug_idx" ON "deleted_workspaces"("slug");

CREATE INDEX "identities_user_id_idx" ON "identities"("user_id");

CREATE UNIQUE INDEX "invitations_token_hash_key" ON "invitations"("token_hash");

CREATE UNIQUE INDEX "invitations_workspace_id_email_key" ON "invitations"("workspace_id", "email");

CREATE UNIQUE INDEX "users_reset_token_hash_key" ON "users"("reset_token_hash");

CREATE INDEX "users_confined_to_id_idx" ON "users"("confined_to_id");

CREATE UNIQUE INDEX "users_email_confined_to_id_key" ON "users"("email", "confined_to_id");

ALTER TABLE "users" ADD CONSTRAINT "users_confined_to_id_fkey" FOREIGN KEY ("confined_to_id") REFERENCES "workspaces"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "identities" ADD CONSTRAINT "identities_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "invitations" ADD CONSTRAINT "invitations_workspace_id_fkey" FOREIGN KEY ("workspace_id") REFERENCES "workspaces"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "invitations" ADD CONSTRAINT "invitations_workspace_id_role_id_fkey" FOREIGN KEY ("workspace_id", "role_id") REFERENCES "roles"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CALL protect_tenant_table('invitations');

CREATE UNIQUE INDEX workspaces_domain_sql ON workspaces (domain) WHERE domain_verified_at IS NOT NULL;
CREATE UNIQUE INDEX roles_name_sql ON roles (workspace_id, lower(name));
CREATE UNIQUE INDEX users_verified_email_sql ON users (email) WHERE verified_at IS NOT NULL;
ALTER TABLE users ADD CONSTRAINT users_confinement_sql CHECK ((verified_at IS NULL) = (confined_to_id IS NOT NULL));
GRANT SELECT (totp_enabled_at) ON users TO pg_database_owner;

-- An unverified account exists only as a member of the one workspace that let it in.
CREATE FUNCTION confine_member() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    DELETE FROM users WHERE id = OLD.user_id AND confined_to_id = OLD.workspace_id;
  ELSIF EXISTS (SELECT FROM users WHERE id = NEW.user_id AND confined_to_id <> NEW.workspace_id) THEN
    RAISE check_violation USING MESSAGE = 'An unverified account cannot join a second workspace.';
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER confine AFTER INSERT OR UPDATE OF user_id, workspace_id OR DELETE ON members
  FOR EACH ROW EXECUTE FUNCTION confine_member();

CREATE FUNCTION remember_deleted_workspace() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO deleted_workspaces (id, slug) VALUES (OLD.id, OLD.slug);
  RETURN NULL;
END $$;
CREATE TRIGGER remember AFTER DELETE ON workspaces FOR EACH ROW EXECUTE FUNCTION remember_deleted_workspace();
GRANT DELETE ON workspaces TO pg_database_owner;
