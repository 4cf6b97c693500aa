import type { Trial } from "../../render/trials.ts";
import { listingIn } from "../copy.ts";
import { find, make } from "../dom.ts";
import { editKey, recall, remember } from "../preferences.ts";
import { type Edit, fromFragment, toFragment } from "./edit-format.ts";
import type { Editor } from "./editor.ts";
import { prepareEngine, runOnEngine } from "./engine.ts";
import { changesTo, fieldTexts, type TypedInput, withChanges } from "./input-fields.ts";
import { trialsOf } from "./page-data.ts";
import { showFailure, showResult } from "./result.ts";

/** One program's block, once the reader has begun to run or edit it. */
export class LiveProgram {
  readonly #block: HTMLElement;
  readonly #trials: Trial[];
  readonly #casePicker: HTMLSelectElement | null;
  readonly #fields = {
    args: make("textarea", { rows: 1, spellcheck: false }),
    stdin: make("textarea", { rows: 3, spellcheck: false }),
  };
  #code: string | undefined;
  #typed: TypedInput = {};
  #editing: Promise<{ editor: Editor; panel: HTMLElement }> | undefined;
  #running: AbortController | undefined;

  constructor(block: HTMLElement) {
    this.#block = block;
    this.#trials = trialsOf(block);
    this.#casePicker = block.querySelector("select");
    this.#casePicker?.addEventListener("change", () => {
      this.#fillFields();
      this.#save();
    });
    for (const field of Object.values(this.#fields)) {
      field.addEventListener("input", () => {
        this.#typed = changesTo(this.#trial, {
          args: this.#fields.args.value,
          stdin: this.#fields.stdin.value,
        });
        this.#save();
      });
    }
    document.addEventListener("dialectchoice", async () => {
      if (this.#code === undefined) (await this.#editing)?.editor.setCode(this.#original);
    });
    document.addEventListener("beforereload", () => {
      // Where storage is blocked, the address carries the edit across.
      if (this.#isChanged && !recall(editKey(block.dataset)))
        history.replaceState(history.state, "", toFragment(this.edit));
    });
  }

  get #trial(): Trial {
    return (this.#trials.find(({ name }) => name === this.#casePicker?.value) ??
      this.#trials[0]) as Trial;
  }

  get #original(): string {
    return listingIn(this.#block);
  }

  get #hasOwnInput(): boolean {
    return (this.#typed.args ?? this.#typed.stdin) !== undefined;
  }

  get #isChanged(): boolean {
    return this.#code !== undefined || this.#hasOwnInput;
  }

  get edit(): Edit {
    return {
      version: 1,
      program: this.#block.id,
      basis: this.#block.dataset.basis,
      case: this.#trial.name,
      code: this.#code,
      ...this.#typed,
    };
  }

  #fillFields(): void {
    const shown = fieldTexts(this.#trial);
    this.#fields.args.value = this.#typed.args ?? shown.args;
    this.#fields.stdin.value = this.#typed.stdin ?? shown.stdin;
  }

  #markEdited(): void {
    if (this.#code === undefined) delete this.#block.dataset.edited;
    else this.#block.dataset.edited = this.#code;
  }

  #save(): void {
    this.#markEdited();
    // Left in the address, a shared edit would come back over this one at the next reload.
    if (fromFragment(location.hash)?.program === this.#block.id) {
      history.replaceState(history.state, "", location.pathname + location.search);
    }
    remember(editKey(this.#block.dataset), this.#isChanged ? JSON.stringify(this.edit) : null);
  }

  async #createPanel(): Promise<{ editor: Editor; panel: HTMLElement }> {
    const { language = "", command } = this.#block.dataset;
    const { createEditor } = await import("./editor.ts");
    const { args, stdin } = this.#fields;
    const holder = make("div");
    const editor = await createEditor(holder, {
      code: this.#code ?? this.#original,
      language,
      isCommand: command !== undefined,
      onRun: () => this.run(),
      onChange: (code) => {
        const next = code === this.#original ? undefined : code;
        if (next === this.#code) return;
        this.#code = next;
        this.#save();
      },
    });
    const fields = make(
      "div",
      { className: "fields" },
      make("label", {}, "Arguments", args),
      make("label", {}, "Stdin", stdin),
    );
    const panel = make("div", { className: "editor" }, holder, fields);
    this.#fillFields();
    find(".listing", this.#block).after(panel);
    this.#block.classList.add("editing");
    return { editor, panel };
  }

  /** Opens the editor, if it is not open. */
  async openEditor(): Promise<Editor> {
    this.#editing ??= this.#createPanel();
    this.#editing.catch(() => (this.#editing = undefined));
    return (await this.#editing).editor;
  }

  /** Shows a stored or shared edit. It runs nothing, and replaces no stored edit until it is changed. */
  async load({ code, args, stdin, case: caseName }: Edit): Promise<void> {
    const index = [...(this.#casePicker?.options ?? [])].findIndex(
      ({ value }) => value === caseName,
    );
    if (this.#casePicker && index !== -1) this.#casePicker.selectedIndex = index;
    this.#code = code?.replace(/\r\n?/g, "\n");
    this.#typed = { args, stdin };
    this.#markEdited();
    this.#fillFields();
    const wasOpen = this.#editing !== undefined;
    const editor = await this.openEditor();
    if (wasOpen) editor.setCode(this.#code ?? this.#original);
  }

  /** Opens the editor for the reader, who is likely to press Run next. */
  async startEditing(): Promise<void> {
    (await this.openEditor()).focus();
    prepareEngine(this.#block);
  }

  #offerUndo(edit: Edit): HTMLElement {
    const undo = make("button", { type: "button", className: "offer" }, "Undo");
    undo.addEventListener("click", async () => {
      find("output", this.#block).replaceChildren();
      await this.load(edit);
      this.#save();
      (await this.openEditor()).focus();
    });
    return make("p", {}, "Your edit was removed. ", undo);
  }

  /** Puts back the page's own code and input, and offers to undo that. */
  async reset(): Promise<void> {
    const undo = this.#isChanged ? [this.#offerUndo(this.edit)] : [];
    this.stop();
    this.#running = undefined;
    const editing = this.#editing;
    [this.#code, this.#typed, this.#editing] = [undefined, {}, undefined];
    this.#save();
    (await editing)?.panel.remove();
    this.#block.classList.remove("editing", "busy");
    find("output", this.#block).replaceChildren(...undo);
    find('[data-do="edit"]', this.#block).focus();
  }

  async run(): Promise<void> {
    this.stop();
    const running = new AbortController();
    this.#running = running;
    const [output, status] = [find("output", this.#block), make("div")];
    output.replaceChildren(status);
    this.#block.classList.add("busy");
    try {
      const [trial, isOwn] = [this.#trial, this.#hasOwnInput];
      const input = withChanges(trial, this.#typed);
      const circumstances = { input, trial: isOwn ? undefined : trial, edited: this.#code };
      const run = await runOnEngine(this.#block, input, { signal: running.signal, status });
      status.replaceChildren(...showResult(run, circumstances));
    } catch (error) {
      status.replaceChildren(showFailure(error));
    }
    if (this.#running !== running) return;
    if (document.activeElement === find('[data-do="stop"]', this.#block))
      find('[data-do="run"]', this.#block).focus();
    this.#block.classList.remove("busy");
  }

  stop(): void {
    this.#running?.abort();
  }
}
