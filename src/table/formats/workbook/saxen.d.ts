declare module 'saxen' {
  export function decode(text: string): string;

  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: 'closeTag', handle: (name: string) => void): void;
    on(event: 'text' | 'cdata', handle: (text: string) => void): void;
    on(event: 'error', handle: (error: Error) => void): void;
    parse(xml: string): void;
  }
}
