import { startReceiver } from "../../support/receiver";

const reqdesk = await startReceiver();
process.env.REQDESK_API_URL = reqdesk.url;
process.env.OUTBOUND_ALLOW = [process.env.OUTBOUND_ALLOW, `127.0.0.1:${reqdesk.port}`].join();

export const cases = {
  "support_widget.update": () => ({ api_key: "rqd_pk_invented", position: "top-start" }),
  "support_widget.test": () => ({ api_key: "rqd_pk_invented" }),
};
