import type { StreamParser } from "@codemirror/language";

/** What a language's `editor.ts` holds. It is loaded on Edit. */
export interface EditorSupport {
  mode: StreamParser<unknown>;
  /** One level of indentation, as the language's programs have it. */
  indent: string;
}
