import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { BIN } from './command';

/** A folder with the given files, which is removed when the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'dauber-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function dauber(cwd: string, words: string[], env: Record<string, string> = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((done) => {
    const options = { cwd, env: { ...process.env, ...env } };
    execFile(process.execPath, [BIN, ...words], options, (error, stdout, stderr) => {
      // A slow machine may have had time to print progress.
      done({
        code: error ? Number(error.code ?? -1) : 0,
        stdout,
        stderr: stderr.replace(/^(Running |\[[#.]+\] ).*\n/gm, ''),
      });
    });
  });
}
