import { init, type EChartsType } from 'echarts/core';
import { useCallback, useState } from 'react';

/** A chart that fills the element which gets `container` as its ref. */
export function useChart(renderer: 'svg' | 'canvas') {
  const [view, setView] = useState<EChartsType>();
  const container = useCallback(
    (element: HTMLDivElement) => {
      const made = init(element, undefined, { renderer });
      const resizes = new ResizeObserver(() => made.resize());
      resizes.observe(element);
      setView(made);
      return () => {
        resizes.disconnect();
        made.dispose();
      };
    },
    [renderer],
  );
  return { container, view };
}
