// AssemblyScript: the SIMD kernels, which scripts/build.js compiles to dist/kernels.wasm.
export { combine, rowSumNorm, symmetricProduct } from './matrix';
export { perronLoad, perronSweep } from './perron';
