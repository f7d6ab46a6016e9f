import { LineChart, ParallelChart, ScatterChart } from 'echarts/charts';
import { GridComponent, ParallelComponent, TooltipComponent } from 'echarts/components';
import { use as register, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { useEffect } from 'react';
import { formatNumber } from '../../base/wording';
import type { Row } from '../../explore/plan';
import { useChart } from '../../viewport/use-chart';
import { usePreferences } from '../state/preferences';
import { sortedBy, type Brushes, type Column } from './columns';
import { loadVariant, useExplore } from './state';

register([
  LineChart,
  ParallelChart,
  ScatterChart,
  GridComponent,
  ParallelComponent,
  TooltipComponent,
  CanvasRenderer,
]);

/** More are thinned out evenly. Brushing still goes by all. */
const MOST_DRAWN = 3000;
const OTHERS = '#3fb4c8';
/** Of an axis's labels. ECharts redraws a brush opaque when rows arrive, and it would hide them. */
const BRUSH_CLEARANCE = 12;

interface ChartProps {
  readonly rows: readonly Row[];
  readonly front: readonly Row[];
  readonly columns: readonly Column[];
}

function thinned(rows: readonly Row[]): Row[] {
  const stride = Math.ceil(rows.length / MOST_DRAWN);
  return rows.filter((row, index) => index % stride === 0 && row.error === undefined);
}

/** A canvas knows no style sheet, so the colors are read from the page while it has that theme. */
function lookOf(view: EChartsType, theme: string) {
  const style = getComputedStyle(view.getDom());
  const [text, strong, line, accent] = ['--text-soft', '--text', '--line-strong', '--accent'].map(
    (name) => style.getPropertyValue(name),
  );
  const axisOf = ({ title, categories }: Column) => ({
    ...(categories
      ? { type: 'category', data: categories }
      : { type: 'value', scale: true, splitNumber: 4 }),
    name: title,
    nameTextStyle: { color: text },
    axisLine: { lineStyle: { color: line } },
    axisLabel: {
      color: text,
      width: 80,
      overflow: 'truncate',
      ...(!categories && { formatter: (value: number) => formatNumber(value) }),
    },
  });
  return {
    strong,
    line,
    accent,
    axisOf,
    common: {
      animation: false,
      darkMode: theme === 'dark',
      textStyle: { fontFamily: style.fontFamily },
    },
  };
}

export function Scatter({
  rows,
  front,
  columns,
  brushed,
}: ChartProps & { brushed: ReadonlySet<Row> }) {
  const { container, view } = useChart('canvas');
  const theme = usePreferences((preferences) => preferences.theme);
  const loaded = useExplore((state) => state.loaded);
  useEffect(
    () =>
      void view?.on('click', ({ value }) => Array.isArray(value) && loadVariant(Number(value[2]))),
    [view],
  );
  useEffect(() => {
    if (!view) return;
    const { strong, line, accent, axisOf, common } = lookOf(view, theme);
    const [across, up] = columns;
    const points = (some: readonly Row[]) =>
      some.map((row) => [across.place(row), up.place(row), row.number]);
    const dots = (some: readonly Row[], symbolSize: number, itemStyle: object) => ({
      type: 'scatter',
      data: points(some),
      symbolSize,
      itemStyle,
    });
    const splitLine = { lineStyle: { color: line, opacity: 0.4 } };
    view.setOption(
      {
        ...common,
        grid: { top: 12, right: 16, bottom: 8, left: 8, outerBoundsMode: 'same' },
        tooltip: {
          renderMode: 'richText',
          formatter: ({ value }: { value: number[] }) => `Variant ${value[2]}`,
        },
        xAxis: { ...axisOf(across), name: '', splitLine },
        yAxis: { ...axisOf(up), name: '', splitLine },
        series: [
          dots(thinned(rows.filter((row) => !brushed.has(row))), 6, { color: line }),
          dots(thinned([...brushed]), 8, { color: OTHERS }),
          {
            type: 'line',
            data: points(sortedBy(thinned(front), across.place, 1)),
            silent: true,
            showSymbol: false,
            lineStyle: { color: accent, width: 1, opacity: 0.5 },
          },
          dots(thinned(front.filter((row) => brushed.has(row))), 9, { color: accent, opacity: 1 }),
          dots(
            rows.filter(({ number }) => number === loaded),
            17,
            { color: 'transparent', borderColor: strong, borderWidth: 2 },
          ),
        ],
      },
      true,
    );
  }, [view, rows, front, columns, brushed, loaded, theme]);
  return <figure className="chart" aria-label="Scatter plot" ref={container} />;
}

export function Parallel({
  rows,
  front,
  columns,
  onBrush,
}: ChartProps & { onBrush(brushes: Brushes): void }) {
  const { container, view } = useChart('canvas');
  const theme = usePreferences((preferences) => preferences.theme);
  useEffect(() => {
    const brushes: number[][][] = [];
    view?.on('click', ({ value }) => Array.isArray(value) && loadVariant(Number(value.at(-1))));
    view?.on('axisareaselected', (event) => {
      const { parallelAxisId, intervals } = event as {
        parallelAxisId: string;
        intervals: number[][];
      };
      brushes[Number(parallelAxisId)] = intervals;
      onBrush(Array.from(brushes, (stretches) => stretches ?? []));
    });
  }, [view, onBrush]);
  useEffect(() => {
    if (!view) return;
    const { accent, axisOf, common } = lookOf(view, theme);
    const lines = (some: readonly Row[], color: string) => ({
      type: 'parallel',
      data: thinned(some).map((row) => [...columns.map((column) => column.place(row)), row.number]),
      lineStyle: { color, width: 1.2, opacity: 0.55 },
      activeOpacity: 0.9,
      inactiveOpacity: 0.07,
      progressive: 0,
    });
    // This is merged into the last, which keeps the brushes while rows arrive.
    view.setOption({
      ...common,
      parallel: { top: 34, right: 56, bottom: 14, left: 36 },
      parallelAxis: columns.map(axisOf).map((axis, dim) => ({
        ...axis,
        axisLabel: { ...axis.axisLabel, margin: BRUSH_CLEARANCE },
        dim,
        id: String(dim),
      })),
      series: [lines(rows, OTHERS), lines(front, accent)],
    });
  }, [view, rows, front, columns, theme]);
  return <figure className="chart" aria-label="Parallel coordinates" ref={container} />;
}
