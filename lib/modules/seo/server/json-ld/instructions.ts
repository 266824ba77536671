import type { HowTo, HowToStep, Recipe } from "schema-dts";
import type { SchemaGenerator } from "./generator";
import { authorOf, basicsOf, linesOf, minutes } from "./parts";

function stepsOf(steps: string): HowToStep[] {
  return linesOf(steps).map((text, index) => ({ "@type": "HowToStep", position: index + 1, text }));
}

export const howToGenerator: SchemaGenerator = {
  type: "HowTo",
  generate(page, details): HowTo | null {
    if (!details.steps) return null;
    return {
      "@type": "HowTo",
      ...basicsOf(page, details),
      totalTime: minutes(details.total_minutes),
      supply: linesOf(details.supplies).map((name) => ({ "@type": "HowToSupply", name })),
      step: stepsOf(details.steps),
    };
  },
};

export const recipeGenerator: SchemaGenerator = {
  type: "Recipe",
  generate(page, details): Recipe | null {
    const { ingredients, steps, prep_minutes = 0, cook_minutes = 0 } = details;
    if (!ingredients || !steps) return null;
    return {
      "@type": "Recipe",
      ...basicsOf(page, details),
      author: authorOf(page, details),
      datePublished: page.published,
      keywords: page.keyword,
      prepTime: minutes(prep_minutes),
      cookTime: minutes(cook_minutes),
      totalTime: minutes(Number(prep_minutes) + Number(cook_minutes)),
      recipeYield: details.servings,
      recipeIngredient: linesOf(ingredients),
      recipeInstructions: stepsOf(steps),
    };
  },
};
