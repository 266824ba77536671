ALTER TABLE "write_counters" ADD COLUMN "page_writes" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN "record_writes" BIGINT NOT NULL DEFAULT 0;

-- As count_write, for the tables that the public site reads, so that other writes leave its cache alone.
CREATE FUNCTION count_site_write() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  to_pages int := (TG_ARGV[0] = 'pages')::int;
BEGIN
  PERFORM set_config('app.wrote_' || TG_ARGV[0], 'yes', true);
  UPDATE write_counters SET page_writes = page_writes + to_pages, record_writes = record_writes + 1 - to_pages
  WHERE id = (SELECT id FROM write_counters WHERE workspace_id = current_workspace() LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN
    BEGIN
      INSERT INTO write_counters (page_writes, record_writes) VALUES (to_pages, 1 - to_pages);
    EXCEPTION WHEN foreign_key_violation THEN
      NULL; -- The workspace itself is being deleted.
    END;
  END IF;
  RETURN NULL;
END $$;

CREATE PROCEDURE count_site_writes_to(tables regclass[], kind text, events text DEFAULT 'INSERT OR UPDATE OR DELETE')
LANGUAGE plpgsql AS $$
DECLARE
  tenant_table regclass;
BEGIN
  FOREACH tenant_table IN ARRAY tables LOOP
    EXECUTE format($trigger$
      CREATE TRIGGER count_write_for_site AFTER %s ON %s FOR EACH STATEMENT
      WHEN (current_workspace() IS NOT NULL AND current_setting(%L, true) IS DISTINCT FROM 'yes')
      EXECUTE FUNCTION count_site_write(%L)$trigger$, events, tenant_table, 'app.wrote_' || kind, kind);
  END LOOP;
END $$;

CALL count_site_writes_to('{pages, page_redirects, site_settings, shortcodes, support_widgets, connect_installations}', 'pages');
-- No page can name a file before it exists.
CALL count_site_writes_to('{files}', 'pages', 'UPDATE OR DELETE');
CALL count_site_writes_to('{collections, records, record_values, privacy_settings}', 'records');
