import { createArticle } from "@/lib/modules/handbook/server";

const input = { title: "Front desk", body: "<p>Ring the bell twice.</p>", screens: ["/media"] };
const article = ({ owner }) => createArticle.call(owner, input);
const byId = async (workspace) => ({ id: (await article(workspace)).id });

export const cases = {
  "handbook.contents": async (workspace) => (await article(workspace)) && {},
  "handbook.read": async (workspace) => ({ path: (await article(workspace)).path }),
  "handbook.image": () => ({ file: "en/01-start/rows-to-cards.svg" }),
  "handbook.search": async (workspace) => (await article(workspace)) && { q: "bell" },
  "handbook.help": async (workspace) => (await article(workspace)) && { screen: "/media" },
  "handbook_articles.create": () => input,
  "handbook_articles.list": async (workspace) => (await article(workspace)) && {},
  "handbook_articles.get": byId,
  "handbook_articles.update": async (workspace) => ({ ...(await byId(workspace)), published: false }),
  "handbook_articles.delete": byId,
  "handbook_articles.reorder": async (workspace) => ({ ids: [(await byId(workspace)).id] }),
};
