import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: ruby, indent: "  " };
