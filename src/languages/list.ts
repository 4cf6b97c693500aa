// One line a language. The rest of its folder is found by its id.
export { language as awk } from "./awk/language.ts";
export { language as bash } from "./bash/language.ts";
export { language as c } from "./c/language.ts";
export { language as lua } from "./lua/language.ts";
export { language as perl } from "./perl/language.ts";
export { language as python } from "./python/language.ts";
export { language as ruby } from "./ruby/language.ts";
export { language as sh } from "./sh/language.ts";
export { language as ts } from "./ts/language.ts";
