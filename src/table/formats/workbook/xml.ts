import { decode as decodeNamed, Parser } from 'saxen';
import type { Archive } from '../../unpack.ts';

/** An attribute of the element that has just been opened. */
export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?: (element: string, attribute: Attribute) => void;
  close?: (element: string) => void;
  text?: (text: string) => void;
}

/** Goes through a part's elements without building a tree. All names come without their prefix. */
export function walkXml(archive: Archive, part: string, { open, close, text }: Visitor): void {
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  const parser = new Parser();
  parser.on('openTag', (element, attributes) =>
    open?.(local(element), (name) => {
      const all = attributes();
      const value = all[name] ?? all[Object.keys(all).find((key) => local(key) === name) ?? ''];
      return value && decode(value);
    }),
  );
  parser.on('closeTag', (element) => close?.(local(element)));
  parser.on('text', (raw) => text?.(decode(raw)));
  parser.on('cdata', (raw) => text?.(raw));
  parser.on('error', () => {
    throw archive.damaged;
  });
  parser.parse(new TextDecoder().decode(archive.read(part)));
}

/** saxen would cut the number of a character above U+FFFF to sixteen bits. */
function decode(raw: string): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(/&(?:#(\d+|x[\da-f]+)|\w+);/gi, (reference, digits?: string) => {
    if (!digits) return decodeNamed(reference);
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}
