declare module '*.as.ts?wasm' {
  export const base64: string;
}
