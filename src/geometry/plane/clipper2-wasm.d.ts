// The package's `types` entry names a missing file.
declare module 'clipper2-wasm' {
  type Module = import('clipper2-wasm/dist/clipper2z').MainModule & { HEAPU8: Uint8Array };
  const createModule: () => Promise<Module>;
  export default createModule;
}
