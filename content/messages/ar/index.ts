import { customMessages } from "../custom";
import admin from "./admin.json";
import architect from "./architect.json";
import auth from "./auth.json";
import batches from "./batches.json";
import blocks from "./blocks.json";
import calendar from "./calendar.json";
import campaigns from "./campaigns.json";
import cards from "./cards.json";
import collections from "./collections.json";
import connect from "./connect.json";
import core from "./core.json";
import editor from "./editor.json";
import exportMessages from "./exports.json";
import fields from "./fields.json";
import files from "./files.json";
import handbook from "./handbook.json";
import home from "./home.json";
import imports from "./imports.json";
import instance from "./instance.json";
import mail from "./mail.json";
import mailings from "./mailings.json";
import notifications from "./notifications.json";
import privacy from "./privacy.json";
import records from "./records.json";
import seo from "./seo.json";
import shortcodes from "./shortcodes.json";
import site from "./site.json";
import sources from "./sources.json";
import support from "./support.json";
import team from "./team.json";
import ui from "./ui.json";
import views from "./views.json";
import webhooks from "./webhooks.json";

export const ar = {
  admin,
  architect,
  auth,
  batches,
  blocks,
  calendar,
  campaigns,
  cards,
  collections,
  connect,
  core,
  editor,
  exports: exportMessages,
  fields,
  files,
  handbook,
  home,
  imports,
  instance,
  mail,
  mailings,
  notifications,
  privacy,
  records,
  seo,
  shortcodes,
  site,
  sources,
  support,
  team,
  ui,
  views,
  webhooks,
  ...customMessages,
};
