export { editor } from "../bash/editor.ts";
