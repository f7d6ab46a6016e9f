// The package ships no types. These cover what we use.
declare module 'saxen' {
  type Decode = (text: string) => string;
  export class Parser {
    on(
      event: 'openTag',
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: 'error', handler: (error: Error, context: () => { line: number }) => void): void;
    parse(xml: string): void;
  }
}
