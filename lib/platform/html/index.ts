export { allowsAttribute } from "./allowed";
export { htmlToText, sanitiseHtml, sanitiseTree } from "./sanitise";
