// AssemblyScript. Each kernel does the operations of its plain batch in the same order, so results match bit for bit.
// The first 512 bytes of memory are `Arena.operands`, and the rest is the caller's: use no static data and no heap.
export * from './batch2d';
export * from './batch3d';
export * from './walls-circles';
export * from './walls-rays';
export * from './pairs';
export * from './circles';
