CREATE TABLE "saved_views" (
    "id" TEXT COLLATE "C" NOT NULL,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "owner_id" TEXT COLLATE "C" NOT NULL,
    "list" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "state" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "saved_views_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "view_preferences" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "owner_id" TEXT COLLATE "C" NOT NULL,
    "list" TEXT NOT NULL,
    "preference" JSONB NOT NULL,

    CONSTRAINT "view_preferences_pkey" PRIMARY KEY ("workspace_id","owner_id","list")
);

CREATE TABLE "grid_defaults" (
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "settings" JSONB NOT NULL,

    CONSTRAINT "grid_defaults_pkey" PRIMARY KEY ("workspace_id")
);

CREATE TABLE "write_counters" (
    "id" TEXT COLLATE "C" NOT NULL DEFAULT (gen_random_uuid())::text,
    "workspace_id" TEXT COLLATE "C" NOT NULL DEFAULT current_workspace(),
    "writes" BIGINT NOT NULL DEFAULT 1,

    CONSTRAINT "write_counters_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "saved_views_workspace_id_list_owner_id_name_key" ON "saved_views"("workspace_id", "list", "owner_id", "name");

CREATE INDEX "write_counters_workspace_id_idx" ON "write_counters"("workspace_id");
CALL protect_tenant_table('saved_views');
CALL protect_tenant_table('view_preferences');
CALL protect_tenant_table('grid_defaults');
CALL protect_tenant_table('write_counters');

-- Caches in any process learn of a write from these counters, which commit with it. A transaction
-- counts once, on a row that no other holds, so writers never wait for each other here.
CREATE FUNCTION count_write() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('app.wrote', 'yes', true);
  UPDATE write_counters SET writes = writes + 1 WHERE id = (
    SELECT id FROM write_counters WHERE workspace_id = current_workspace() LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN
    BEGIN
      INSERT INTO write_counters DEFAULT VALUES;
    EXCEPTION WHEN foreign_key_violation THEN
      NULL; -- The workspace itself is being deleted.
    END;
  END IF;
  RETURN NULL;
END $$;

CREATE PROCEDURE count_writes_to(tenant_table regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format($trigger$
    CREATE TRIGGER count_write AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH STATEMENT
    WHEN (current_workspace() IS NOT NULL AND current_setting('app.wrote', true) IS DISTINCT FROM 'yes')
    EXECUTE FUNCTION count_write()$trigger$, tenant_table);
END $$;

DO $$
DECLARE
  tenant_table regclass;
BEGIN
  FOR tenant_table IN SELECT polrelid FROM pg_policy
    WHERE polname = 'tenant' AND polrelid NOT IN ('jobs'::regclass, 'write_counters'::regclass, 'view_preferences'::regclass)
  LOOP
    CALL count_writes_to(tenant_table);
  END LOOP;
END $$;

-- From here on, every new tenant table is counted too.
ALTER PROCEDURE protect_tenant_table RENAME TO isolate_tenant_table;

CREATE PROCEDURE protect_tenant_table(tenant_table regclass) LANGUAGE plpgsql AS $$
BEGIN
  CALL isolate_tenant_table(tenant_table);
  CALL count_writes_to(tenant_table);
END $$;
