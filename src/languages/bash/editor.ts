import { shell } from "@codemirror/legacy-modes/mode/shell";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: shell, indent: "  " };
