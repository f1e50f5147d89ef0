/** Shared by all texts but the very long. */
const ROOM = new Uint8Array(2 ** 18);
const ENCODER = new TextEncoder();
/** Up to here a loop is quicker than a call to the encoder. */
const SHORT = 32;

/**
 * A text's characters as bytes, which are scanned three times as fast. Each is in its place, and one that is not
 * ASCII is another that means nothing in a number. They hold until the next call, and go on past the text's end.
 */
export function codesOf(text: string): Uint8Array {
  const codes = text.length <= ROOM.length ? ROOM : new Uint8Array(text.length);
  if (text.length <= SHORT) {
    for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), 0x7f);
    return codes;
  }
  const { read, written } = ENCODER.encodeInto(text, codes);
  if (read !== text.length || written !== read)
    ENCODER.encodeInto(text.replace(/[\x80-\uffff]/g, '\x7f'), codes);
  return codes;
}
