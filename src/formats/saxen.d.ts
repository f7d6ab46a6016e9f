// The package ships no types. These cover what we use.
declare module 'saxen' {
  type Decode = (text: string) => string;
  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: 'error', handler: (error: Error, context: () => { line: number }) => void): void;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (text: string) => void): void;
    parse(xml: string): void;
  }
}
