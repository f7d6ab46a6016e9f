import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The longest file begins first, or one core would end up running it alone. */
class ExamplesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rankOf = ({ moduleId }: TestSpecification) =>
      Number(!moduleId.endsWith('/examples.test.ts'));
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer's own method.
    return (await super.sort(files)).toSorted((first, second) => rankOf(first) - rankOf(second));
  }
}

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/build.ts',
    setupFiles: 'tests/support/seed.ts',
    // Generous, since these only end a hang: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    sequence: { sequencer: ExamplesFirst },
    // Vitest would leave a core idle, which on two is half.
    maxWorkers: '100%',
  },
});
