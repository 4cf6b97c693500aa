import type { Recipe } from "../../../engines/pack/recipe.ts";

export const recipe: Recipe = {
  info: {
    name: "Sucrase",
    version: "3.35",
    licence: "MIT",
    source: "https://github.com/alangpierce/sucrase",
    packageName: "sucrase",
    label: "TypeScript through Sucrase 3.35",
  },
};
