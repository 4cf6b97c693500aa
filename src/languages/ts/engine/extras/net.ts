const part = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const ipv4 = new RegExp(`^${part}(?:\\.${part}){3}$`);

const isIPv4 = (text: string) => ipv4.test(text);

function isIPv6(text: string): boolean {
  const address = /^([\da-f:.]+)(?:%[\da-z.:-]+)?$/i.exec(text)?.[1];
  return address !== undefined && URL.canParse(`http://[${address}]`);
}

/** The part of `node:net` that needs no network. */
export const netModule = {
  isIPv4,
  isIPv6,
  isIP: (text: string) => (isIPv4(text) ? 4 : isIPv6(text) ? 6 : 0),
};
