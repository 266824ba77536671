export { allowsAttribute } from "./allowed";
export { htmlToText, removedFrom, sanitiseHtml, sanitiseTree } from "./sanitise";
