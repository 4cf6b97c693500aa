import { python } from "@codemirror/legacy-modes/mode/python";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: python, indent: "    " };
