import type { TypedInput } from "./input-fields.ts";

/** A reader's edit, as stored and as shared. Version 1 stays readable in every release. */
export interface Edit extends TypedInput {
  version: 1;
  program: string;
  /** The fingerprint of the code that it was made on. Without one, the id alone says where it belongs. */
  basis?: string;
  case?: string;
  /** Absent where the code is the page's own. */
  code?: string;
}

export const SHARE_PREFIX = "#share=";

/** Reads a stored edit, taking nothing from it but texts. */
export function parseEdit(json: string | null): Edit | undefined {
  try {
    const { version, program, basis, case: caseName, code, args, stdin } = JSON.parse(json ?? "");
    const optional = [basis, caseName, code, args, stdin].filter((value) => value !== undefined);
    if (version !== 1 || ![program, ...optional].every((value) => typeof value === "string"))
      return undefined;
    return { version, program, basis, case: caseName, code, args, stdin };
  } catch {
    return undefined;
  }
}

/** The fragment of a link that carries an edit: its JSON in URL-safe Base64. */
export function toFragment(edit: Edit): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(edit)), (byte) =>
    String.fromCharCode(byte),
  );
  return (
    SHARE_PREFIX +
    btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  );
}

/** The edit in a link's fragment, unless it is damaged. */
export function fromFragment(fragment: string): Edit | undefined {
  try {
    const binary = atob(
      fragment.slice(SHARE_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"),
    );
    return parseEdit(
      new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0))),
    );
  } catch {
    return undefined;
  }
}
