import { beginAuthorization } from "@/lib/modules/connect/server";
import { connectTo } from "../../support/connect";
import { startControlPlane } from "../../support/control-plane";

const plane = await startControlPlane();
const { OUTBOUND_ALLOW, ...settings } = plane.env;
Object.assign(process.env, settings, { OUTBOUND_ALLOW: [process.env.OUTBOUND_ALLOW, OUTBOUND_ALLOW].join() });

const connected = async ({ owner }) => (await connectTo(plane, owner)) && {};

export const cases = {
  "connect.get": connected,
  "connect.complete": async ({ owner }) => ({
    callback_url: await plane.approve((await beginAuthorization.call(owner, {})).url),
  }),
  "connect.sync": connected,
  "connect.disconnect": connected,
  "connect.update_embed": () => ({ enabled: true }),
  "connect_grants.update": () => ({ resource: "campaigns", read: true }),
};
