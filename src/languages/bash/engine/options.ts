/** A command line, taken apart. */
export interface Parsed {
  /** Each option in order, without its dashes. One that takes no value has an empty one. */
  list: [name: string, value: string][];
  options: Map<string, string>;
  operands: string[];
}

/** Splits arguments as GNU's tools do; `withValue` holds the letters that take a value. */
export function parseOptions(args: string[], withValue: string): Parsed {
  const list: Parsed["list"] = [];
  const operands: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--") operands.push(...rest.splice(0));
    else if (arg === "-" || !arg.startsWith("-")) operands.push(arg);
    else if (arg.startsWith("--")) {
      const [name = "", ...value] = arg.slice(2).split("=");
      list.push([name, value.join("=")]);
    } else {
      const letters = [...arg.slice(1)];
      for (let letter = letters.shift(); letter; letter = letters.shift()) {
        const takesValue = withValue.includes(letter);
        list.push([letter, takesValue ? letters.splice(0).join("") || (rest.shift() ?? "") : ""]);
      }
    }
  }
  return { list, options: new Map(list), operands };
}

/** Quotes text as one word of a script. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
