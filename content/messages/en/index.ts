import admin from "./admin.json";
import auth from "./auth.json";
import batches from "./batches.json";
import campaigns from "./campaigns.json";
import cards from "./cards.json";
import collections from "./collections.json";
import core from "./core.json";
import editor from "./editor.json";
import exportMessages from "./exports.json";
import fields from "./fields.json";
import files from "./files.json";
import home from "./home.json";
import imports from "./imports.json";
import notifications from "./notifications.json";
import privacy from "./privacy.json";
import records from "./records.json";
import team from "./team.json";
import ui from "./ui.json";
import views from "./views.json";
import webhooks from "./webhooks.json";

export const en = {
  admin,
  auth,
  batches,
  campaigns,
  cards,
  collections,
  core,
  editor,
  exports: exportMessages,
  fields,
  files,
  home,
  imports,
  notifications,
  privacy,
  records,
  team,
  ui,
  views,
  webhooks,
};
