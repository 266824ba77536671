import { RESIZED_MESSAGE, SELECTED_EVENT } from "../../schema";

/** For another website's page: fits each calendar's frame to its contents, and fires its DOM event there. */
export const HOST_SCRIPT = `(() => {
  if (window.tungstenCalendars) return;
  window.tungstenCalendars = true;
  addEventListener("message", ({ source, origin, data }) => {
    const frames = [...document.querySelectorAll("iframe[data-tungsten-calendar]")];
    const frame = frames.find((each) => each.contentWindow === source);
    if (!frame || new URL(frame.src).origin !== origin) return;
    if (data?.type === "${RESIZED_MESSAGE}") frame.style.height = Number(data.height) + "px";
    if (data?.type === "${SELECTED_EVENT}")
      frame.dispatchEvent(new CustomEvent(data.type, { detail: data.detail, bubbles: true }));
  });
})();
`;
