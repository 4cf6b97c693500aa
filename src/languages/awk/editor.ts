import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { EditorSupport } from "../editor.ts";

/** CodeMirror ships no mode for AWK. */
const mode = simpleMode({
  start: [
    { regex: /#.*/, token: "comment" },
    { regex: /"(?:[^"\\]|\\.)*"?/, token: "string" },
    { regex: /\/(?![ =])(?:[^/\\]|\\.)+\//, token: "string" },
    {
      regex:
        /(?:BEGIN(?:FILE)?|END(?:FILE)?|function|if|else|while|for|do|in|break|continue|next(?:file)?|exit|return|delete|getline|printf?|switch|case|default)\b/,
      token: "keyword",
    },
    { regex: /[A-Za-z_]\w*(?=\()/, token: "builtin" },
    { regex: /[A-Za-z_]\w*/, token: "variable" },
    { regex: /\d+(?:\.\d+)?/, token: "number" },
  ],
});

export const editor: EditorSupport = { mode, indent: "    " };
