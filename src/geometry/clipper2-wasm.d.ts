// The package's `types` entry names a missing file.
declare module 'clipper2-wasm' {
  const createModule: () => Promise<import('clipper2-wasm/dist/clipper2z').MainModule>;
  export default createModule;
}
