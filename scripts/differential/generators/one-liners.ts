import type { Generators } from "../inputs.ts";
import { generators as everyday } from "./one-liners-everyday.ts";
import { generators as lines } from "./one-liners-lines.ts";
import { generators as text } from "./one-liners-text.ts";

export const generators: Generators = { ...lines, ...text, ...everyday };
