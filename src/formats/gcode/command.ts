export interface Command {
  /** In upper case and with no leading zero, such as "G1"; empty for a comment or a blank line. */
  readonly command: string;
  /** The numbers after it, by letter. */
  readonly words: ReadonlyMap<string, number>;
}

export function parseCommand(line: string): Command {
  const code = line
    .split(';')[0]
    .trim()
    .toUpperCase()
    .replace(/^N\d+\s*/, '');
  const [head = '', letter, number] = /^([GMT])0*(\d+(?:\.\d+)?)|^\S*/.exec(code) ?? [];
  const words = [...code.slice(head.length).matchAll(/([A-Z])([-+]?(?:\d+\.?\d*|\.\d+))/g)];
  return {
    command: letter ? letter + number : head,
    words: new Map(words.map((word) => [word[1], Number(word[2])])),
  };
}

export function isMove(command: string): boolean {
  return /^G[0-3]$/.test(command);
}

/** `command` is a regular expression. */
export function hasCommand(lines: readonly string[], command: string): boolean {
  const pattern = new RegExp(`^\\s*${command}(?![\\d.])`, 'i');
  return lines.some((line) => pattern.test(line));
}
