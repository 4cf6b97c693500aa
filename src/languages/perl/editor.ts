import { perl } from "@codemirror/legacy-modes/mode/perl";
import type { EditorSupport } from "../editor.ts";

export const editor: EditorSupport = { mode: perl, indent: "    " };
