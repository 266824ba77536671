import { expect, test } from "vitest";
import { withFixedFilters } from "@/components/admin/data-view/definition";

test("all that match stays within a view's fixed filters", () => {
  const scope = { search: "ana", filter: { status: ["valid"] } };
  expect(withFixedFilters(scope, { "filter[record]": "rec_1", locale: "ar" })).toEqual({
    search: "ana",
    filter: { status: ["valid"], record: ["rec_1"] },
  });
});
