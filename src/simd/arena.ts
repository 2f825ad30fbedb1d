import type { Tag } from '../core/types.js';
import { kernelModule, type Kernels } from './kernels.js';

const PAGE_BYTES = 65536;
const OPERAND_COUNT = 64;
const HEADER_BYTES = 8 * OPERAND_COUNT;
// Addresses stay below 2³¹, where they are the same as signed and as unsigned integers.
const MAX_BYTES = 0x7fff0000;

/** A block of memory whose arrays the SIMD batches work on in place. It belongs to one thread. */
export interface Arena extends Tag<'Arena'> {
  /** False where WebAssembly is missing or blocked. The same calls then run the plain batches. */
  readonly simd: boolean;
  /** @internal */
  readonly buffer: ArrayBuffer;
  /** @internal Null when `simd` is false. */
  readonly kernels: Kernels | null;
  /** @internal The first doubles of the memory, through which small values pass unboxed. */
  readonly operands: Float64Array;
  /** @internal The address past the last usable byte. */
  readonly top: number;
  /** @internal The address past the free space. A copy of walls lies above it. */
  end: number;
  /** @internal The first free address. */
  next: number;
}

/**
 * Makes an arena with room for `bytes` bytes, up to 2 GiB less 64 KiB. It never grows, so its arrays never detach.
 * Each array starts at a multiple of 16 bytes, so allow up to 15 more for each.
 */
export function arenaCreate(bytes: number): Arena {
  if (!(Number.isInteger(bytes) && bytes >= 0 && bytes <= MAX_BYTES)) {
    throw new RangeError(`arenaCreate: bytes must be a whole number from 0 to ${MAX_BYTES}, not ${bytes}`);
  }
  const end = HEADER_BYTES + bytes;
  const module = kernelModule();
  const memory = module && reserveMemory(end);
  const kernels = memory && (new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels);
  const buffer = memory ? memory.buffer : new ArrayBuffer(end);
  const operands = new Float64Array(buffer, 0, OPERAND_COUNT);
  return { simd: kernels !== null, buffer, kernels, operands, top: end, end, next: HEADER_BYTES };
}

/** Null if the engine cannot reserve the address space, as under a limit on virtual memory. */
function reserveMemory(bytes: number): WebAssembly.Memory | null {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return null;
  }
}

/** Frees all of the arena for new arrays. Arrays taken before share memory with those, so drop them. */
export function arenaClear(arena: Arena): void {
  arena.next = HEADER_BYTES;
  arena.end = arena.top;
}

interface ViewType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

function take<T extends { fill(value: number): T }>(
  caller: string,
  arena: Arena,
  View: ViewType<T>,
  length: number,
): T {
  if (!(Number.isInteger(length) && length >= 0)) {
    throw new RangeError(`${caller}: length must be a whole number from 0 up, not ${length}`);
  }
  const bytes = length * View.BYTES_PER_ELEMENT;
  const start = bytes === 0 ? HEADER_BYTES : Math.ceil(arena.next / 16) * 16;
  if (start + bytes > arena.end) {
    const free = Math.max(0, arena.end - start);
    throw new RangeError(`${caller}: the arena is full: ${bytes} bytes are needed, and ${free} are free`);
  }
  arena.next = Math.max(arena.next, start + bytes);
  return new View(arena.buffer, start, length).fill(0);
}

/** Takes a zeroed `Float64Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaFloat64(arena: Arena, length: number): Float64Array {
  return take<Float64Array>('arenaFloat64', arena, Float64Array, length);
}

/** Takes a zeroed `Float32Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaFloat32(arena: Arena, length: number): Float32Array {
  return take<Float32Array>('arenaFloat32', arena, Float32Array, length);
}

/** Takes a zeroed `Int32Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaInt32(arena: Arena, length: number): Int32Array {
  return take<Int32Array>('arenaInt32', arena, Int32Array, length);
}

/** Takes a zeroed `Uint32Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaUint32(arena: Arena, length: number): Uint32Array {
  return take<Uint32Array>('arenaUint32', arena, Uint32Array, length);
}

/** Takes a zeroed `Uint16Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaUint16(arena: Arena, length: number): Uint16Array {
  return take<Uint16Array>('arenaUint16', arena, Uint16Array, length);
}

/** Takes a zeroed `Uint8Array` from the arena. Throws a RangeError if the arena is full. */
export function arenaUint8(arena: Arena, length: number): Uint8Array {
  return take<Uint8Array>('arenaUint8', arena, Uint8Array, length);
}
