// Compiles the solver's AssemblyScript. The result is text, so that every bundle and test can simply import it.
import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

// The two warnings are about 64-bit addresses and about vectors that JavaScript sees, and there are neither.
const OPTIONS =
  '-O3 --noAssert --runtime stub --enable simd,threads --importMemory --noExportMemory --sharedMemory --initialMemory 17 --maximumMemory 32768 --disableWarning 112 --disableWarning 201';

const { error } = await compile(
  ['src/mechanics/assembly/index.ts', '--outFile', 'kernels.wasm', ...OPTIONS.split(' ')],
  {
    stderr: process.stderr,
    writeFile: (_, bytes) =>
      writeFileSync(
        'src/mechanics/solver/kernels.json',
        JSON.stringify({ base64: Buffer.from(bytes).toString('base64') }),
      ),
  },
);
if (error) process.exitCode = 1;
