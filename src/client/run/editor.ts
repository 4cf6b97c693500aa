import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from "@codemirror/commands";
import {
  bracketMatching,
  HighlightStyle,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { EditorSupport } from "../../languages/editor.ts";

const SUPPORT = import.meta.glob<EditorSupport>("../../languages/*/editor.ts", {
  import: "editor",
});

/** The classes of the static listings, so that one palette serves both. */
const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "k" },
  { tag: [tags.string, tags.regexp], class: "s" },
  { tag: [tags.number, tags.atom, tags.bool], class: "n" },
  { tag: tags.standard(tags.variableName), class: "f" },
  { tag: tags.comment, class: "m" },
]);

export interface Editor {
  setCode(code: string): void;
  focus(): void;
}

interface EditorOptions {
  code: string;
  language: string;
  isCommand: boolean;
  onChange(code: string): void;
  onRun(): void;
}

/** Opens CodeMirror. Tab indents; after Escape it moves on, as it does everywhere else. */
export async function createEditor(
  parent: HTMLElement,
  { code, language, isCommand, onChange, onRun }: EditorOptions,
): Promise<Editor> {
  // A language with no editor.ts is edited as plain text.
  const { mode, indent = "  " } =
    (await SUPPORT[`../../languages/${language}/editor.ts`]?.()) ?? {};
  const run = (): boolean => {
    onRun();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      mode ? StreamLanguage.define(mode) : [],
      isCommand ? EditorView.lineWrapping : lineNumbers(),
      syntaxHighlighting(colours),
      indentUnit.of(indent),
      history(),
      bracketMatching(),
      keymap.of([
        { key: "Mod-Enter", run },
        { key: "Tab", run: indentMore, shift: indentLess },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({
        "aria-label": "Code",
        "aria-description": "Press Escape, then Tab, to leave.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onChange(state.doc.toString()),
      ),
    ],
  });
  return {
    setCode: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    focus: () => view.focus(),
  };
}
