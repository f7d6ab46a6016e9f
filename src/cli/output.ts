import type { Json } from '../graph/values';

/** What `--json` prints. */
export interface JsonReport {
  readonly ok: boolean;
  readonly outputs: Record<string, Json>;
  readonly files: readonly string[];
  readonly nodes: readonly { id: string; type: string; status: string; ms: number }[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
}

export function jsonReport(parts: Partial<JsonReport>): JsonReport {
  const ok = !parts.errors?.length;
  return { ok, outputs: {}, files: [], nodes: [], warnings: [], errors: [], ...parts };
}

/** Text from a graph must not be able to steer the terminal. */
function harmless(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

export function printLine(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printNote(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

export function printJson(data: unknown): void {
  process.stdout.write(`${JSON.stringify(data, undefined, 2)}\n`);
}

/** Prints a report's messages, or all of it as JSON, and returns the exit code. */
export function finish(report: JsonReport, asJson: boolean): number {
  if (asJson) printJson(report);
  for (const warning of report.warnings) printNote(`Warning: ${warning}`);
  for (const error of report.errors) printNote(`Error: ${error}`);
  return report.ok ? 0 : 1;
}
