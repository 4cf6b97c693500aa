import type { Generators } from "../inputs.ts";

export const generators: Generators = {};
