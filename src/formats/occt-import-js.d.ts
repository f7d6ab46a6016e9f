declare module 'occt-import-js' {
  interface Body {
    attributes: { position: { array: number[] } };
    index: { array: number[] };
  }

  export interface Occt {
    ReadStepFile(bytes: Uint8Array, settings: object): { success: boolean; meshes?: Body[] };
  }

  export default function create(options: object): Promise<Occt>;
}
