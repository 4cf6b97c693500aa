import { typescript } from "@codemirror/legacy-modes/mode/javascript";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: typescript, indent: "  " };
