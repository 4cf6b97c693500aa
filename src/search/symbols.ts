/** Each kind is looked for by itself, since they overlap: `${#list[@]}` holds three. */
const SYMBOLS_IN_CODE = [
  // Switches, sigils with punctuation, escapes, formats, and runs of operators.
  /(?<![^\s'])--?[A-Za-z0-9][\w.:-]*|[$@%]#?(?:[A-Z]+\b|[_\d]\b|[^\w\s{(])|\\[A-Za-z]|%[-\d.]*[a-zA-Z]\b|=\(\)=|@\{\[|\}\{|[-+*/%<>=!&|^~?.:#]{2,}/g,
  // Brackets that open a test, a substitution, a lookaround or an expansion, and redirections.
  /\[\[(?= )|\$\(\(?|(?<!\S)\(\(|[<>]\(|\(\?(?:<?[=!]|[:<])|\$\{[#!]?|\[[@*]\]|\$'|\d?>&[\d-]|\d>|&>/g,
  /(?<=\$\{[#!]?\w+(?:\[.\])?)(?:##?|%%?|\^\^?|,,?|\/\/?|:?[-=+?]|@[A-Za-z])/g,
  /\?\.|&\.|\.\.\.?|\$#|->|::|<<[<~-]?/g,
  // An operator of one character.
  /(?<= )[-+*/%<>&|^~?](?= )|(?<=[ (])[#!~](?=[\w$])/g,
];

/** The symbols in some code, with the switches of a bundle such as `-lane` apart too. */
export function symbolsInCode(code: string): string[] {
  const found = SYMBOLS_IN_CODE.flatMap((pattern) => code.match(pattern) ?? []);
  const substitutions = [
    ...code.matchAll(/\b(s|tr|y)\/(?:\\.|[^/\\])*\/(?:\\.|[^/\\])*\/([a-z]*)/g),
  ].flatMap(([, operator, flags = ""]) =>
    ["", flags, ...flags].map((flag) => `${operator}///${flag}`),
  );
  return [...new Set([...found, ...substitutions])].filter(
    (symbol) => !/^-\d{1,2}$/.test(symbol) || symbol.startsWith("-0"),
  );
}

/** A symbol without the spaces that people may or may not type inside it. */
export function tighten(symbol: string): string {
  return symbol.replace(/\s+/g, "");
}

/** The simpler symbols that one is made of: `-lane` of `-l`, `-a`, `-n`, `-e`; `s///ge` of `s///e`. */
export function partsOfSymbol(symbol: string): string[] {
  const substitution = /^(s|tr|y)\/.*\/.*\/([a-z]*)$/.exec(symbol);
  if (substitution) {
    const [, operator, flags = ""] = substitution;
    return [flags, ...flags].map((flag) => `${operator}///${flag}`);
  }
  const bundle = /^-((?:0\d*|[lanpeEsw])*)([iFMC].*)?$/.exec(symbol);
  if (bundle) {
    const switches = [...(bundle[1]?.match(/0\d*|./g) ?? []), ...(bundle[2]?.charAt(0) ?? "")];
    return switches.map((letter) => `-${letter}`);
  }
  return symbolsInCode(symbol).filter((part) => part !== symbol);
}
