import { c } from "@codemirror/legacy-modes/mode/clike";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: c, indent: "    " };
