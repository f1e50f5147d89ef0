import { loopsOver, type Loops } from './loops.ts';

/** A stretch of a WebAssembly memory, and the loops that can reach it. */
export interface Space {
  memory: WebAssembly.Memory;
  loops: Loops;
  start: number;
  bytes: number;
}

export class MemoryError extends Error {
  override name = 'MemoryError';
}

const PAGE_BYTES = 65_536;
/**
 * Chromium allows a page and its workers about 130 memories, and counts those that await garbage collection.
 * One verdict needs as many spaces, so small ones share a memory, which is collected after the last of them.
 */
const SHARED_BYTES = 32 * 2 ** 20;
const LARGEST_SMALL = 4 * 2 ** 20;

/** What is left of the latest shared memory. It is never grown, which would detach the others' arrays. */
let free: Space | undefined;

/** A space of at least so many bytes. It begins with the contents of the earlier one, and has zeros after them. */
export function reserve(bytes: number, earlier?: Space): Space {
  if (earlier && bytes <= earlier.bytes) return earlier;
  try {
    const hasWholeMemory = earlier && earlier.bytes === earlier.memory.buffer.byteLength;
    if (hasWholeMemory) return grown(earlier, bytes);
    // Twice the size leaves room for a matrix's scratch space, and untouched pages cost nothing.
    const space = bytes <= LARGEST_SMALL ? share(2 * bytes) : grown(wholeMemory(0), bytes);
    if (earlier) contentsOf(space).set(contentsOf(earlier));
    return space;
  } catch {
    throw new MemoryError(`there is no room for ${Math.ceil(bytes / 2 ** 20)} MB of memory.`);
  }
}

function share(bytes: number): Space {
  if (!free || free.bytes < bytes) free = wholeMemory(SHARED_BYTES);
  const taken = { ...free, bytes };
  free = { ...free, start: free.start + bytes, bytes: free.bytes - bytes };
  return taken;
}

function wholeMemory(bytes: number): Space {
  const memory = new WebAssembly.Memory({ initial: bytes / PAGE_BYTES });
  return { memory, loops: loopsOver(memory), start: 0, bytes };
}

function grown(whole: Space, bytes: number): Space {
  whole.memory.grow(Math.ceil((bytes - whole.bytes) / PAGE_BYTES));
  return { ...whole, bytes: whole.memory.buffer.byteLength };
}

function contentsOf({ memory, start, bytes }: Space): Uint8Array {
  return new Uint8Array(memory.buffer, start, bytes);
}
