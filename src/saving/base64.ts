/** The form of base 64 that is safe in an address. */
export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  // A multiple of three bytes at a time, so that the pieces join without padding.
  for (let at = 0; at < bytes.length; at += 30_000)
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + 30_000))));
  return pieces.join('').replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** A file's contents, compressed, as text. */
export async function packFile(file: File): Promise<string> {
  return toBase64(
    new Uint8Array(
      await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
    ),
  );
}

export async function unpackFile(text: string, name: string): Promise<File> {
  const { gunzip } = await import('../table/unpack.ts');
  return new File([gunzip(fromBase64(text), name)], name);
}
