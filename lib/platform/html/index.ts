export { allowsAttribute } from "./allowed";
export { aside } from "./aside";
export { htmlToText, removedFrom, sanitiseHtml, sanitiseTree } from "./sanitise";
