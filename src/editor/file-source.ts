import { InputError } from '../base/errors';
import { quote } from '../base/wording';
import { createFile, type FileData } from '../formats/file';
import { sampleFileName, unknownSample, type FileSource } from '../graph/files';

const samples = new Map<string, Promise<FileData>>();

async function fetchSample(name: string): Promise<FileData> {
  const response = await fetch(`samples/${sampleFileName(name)}`).catch(() => undefined);
  // Some hosts answer for a missing file with their front page.
  if (response?.ok && !response.headers.get('content-type')?.includes('html')) {
    return createFile(sampleFileName(name), new Uint8Array(await response.arrayBuffer()));
  }
  samples.delete(name);
  throw response ? unknownSample(name) : new InputError(`The sample ${quote(name)} did not load.`);
}

/** A page reads only its own samples. Any other file must be handed to it. */
export const browserFiles: FileSource = {
  readSample(name) {
    const sample = samples.get(name) ?? fetchSample(name);
    samples.set(name, sample);
    return sample;
  },

  async readPath(path) {
    throw new InputError(
      `A page cannot open ${quote(path)} by its path. Drop that file on the editor.`,
    );
  },
};
