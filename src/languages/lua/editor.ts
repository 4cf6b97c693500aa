import { lua } from "@codemirror/legacy-modes/mode/lua";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: lua, indent: "  " };
