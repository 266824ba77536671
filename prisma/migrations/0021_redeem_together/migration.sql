-- Makes several calls of redeem_code in one commit, and gives their outcomes in order. Holding one call's locks
-- while taking another's can deadlock, so it gives way first, and the caller then makes each call alone.
CREATE FUNCTION redeem_codes(p_calls json) RETURNS json[] LANGUAGE plpgsql SET lock_timeout = '250ms' AS $$
DECLARE
  durability text := current_setting('synchronous_commit');
  outcomes json[];
BEGIN
  -- In the codes' order, so that two of these cannot wait for each other's rows.
  SELECT array_agg(outcome ORDER BY ordinality) INTO outcomes FROM (
    SELECT ordinality, redeem_code(slug, host, "defaultSlug", "keyHash", version, "workspaceId", "codeId", spend,
      player, "replyId", channel, address, "userAgent", labels) AS outcome
    FROM (
      SELECT * FROM ROWS FROM (json_to_recordset(p_calls) AS (
        slug text, host text, "defaultSlug" text, "keyHash" text, version text, "workspaceId" text, "codeId" text,
        spend boolean, player text, "replyId" text, channel text, address text, "userAgent" text, labels jsonb
      )) WITH ORDINALITY AS calls
      ORDER BY "workspaceId" COLLATE "C", "codeId" COLLATE "C", ordinality
    ) sorted
  ) answered;
  -- A refusal asks not to wait for the disk, which must not hold for the redemptions beside it.
  PERFORM set_config('synchronous_commit', durability, true);
  RETURN outcomes;
END $$;

REVOKE EXECUTE ON FUNCTION redeem_codes FROM PUBLIC;
