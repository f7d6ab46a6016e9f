import { useCallback, useState } from 'react';
import { Stage } from './stage';

function createStage(canvas: HTMLCanvasElement): Stage | 'unavailable' {
  try {
    return new Stage(canvas);
  } catch {
    return 'unavailable';
  }
}

/** A stage on the element that gets `canvas` as its ref. There is none in a browser without WebGL. */
export function useStage() {
  const [created, setCreated] = useState<Stage | 'unavailable'>();
  const canvas = useCallback((element: HTMLCanvasElement) => {
    const made = createStage(element);
    setCreated(made);
    return () => (made instanceof Stage ? made.destroy() : undefined);
  }, []);
  return {
    canvas,
    stage: created instanceof Stage ? created : undefined,
    isUnavailable: created === 'unavailable',
  };
}
