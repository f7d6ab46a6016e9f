// Loaded on demand: the charting library is as large as the rest of the page.

import { BarChart, LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { use as register, type EChartsCoreOption } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { useEffect } from 'react';
import type { Chart } from '../base/table';
import { formatNumber } from '../base/wording';
import { titleOf } from './DataViews';
import { useChart } from './use-chart';

register([
  BarChart,
  LineChart,
  ScatterChart,
  GridComponent,
  LegendComponent,
  TooltipComponent,
  SVGRenderer,
]);

const SERIES_COLORS = ['#f08a3c', '#3fb4c8', '#a98be8', '#7fbf4d', '#e0708f'];
/** More rows than this are thinned out evenly, since each is an element of the page. */
const MOST_ROWS = 4000;

function chartOption(
  { style, columns: [across, ...shown] }: Chart,
  look: CSSStyleDeclaration,
  isSmall: boolean,
): EChartsCoreOption {
  const [text, line] = ['--text-soft', '--line'].map((name) => look.getPropertyValue(name));
  const axis = {
    type: 'value',
    splitNumber: isSmall ? 2 : 5,
    axisLabel: { color: text },
    nameTextStyle: { color: text },
    splitLine: { lineStyle: { color: line } },
  };
  // Columns in different units get an axis each, as far as there are sides for them.
  const units = [...new Set(shown.map((column) => column.unit))].slice(0, 2);
  const stride = Math.ceil(across.values.length / MOST_ROWS);

  return {
    animation: false,
    color: SERIES_COLORS,
    textStyle: { fontFamily: look.fontFamily },
    grid: {
      top: isSmall ? 32 : 40,
      right: 16,
      bottom: isSmall ? 4 : 32,
      left: isSmall ? 4 : 16,
      outerBoundsMode: 'same',
    },
    legend: {
      type: 'scroll',
      top: 4,
      itemWidth: 10,
      itemHeight: 10,
      pageIconSize: 9,
      pageTextStyle: { color: text },
      textStyle: { color: text, fontSize: isSmall ? 10 : 12 },
    },
    // Drawn, not built from markup, so that a column's name stays text.
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      valueFormatter: (value: number) => formatNumber(value),
    },
    xAxis: {
      ...axis,
      name: isSmall ? '' : titleOf(across),
      nameLocation: 'middle',
      nameGap: 28,
      scale: true,
    },
    yAxis: units.map((_, side) => ({
      ...axis,
      splitLine: { ...axis.splitLine, show: side === 0 },
      axisLabel: {
        color:
          units.length > 1
            ? SERIES_COLORS[shown.findIndex((column) => column.unit === units[side])]
            : text,
      },
    })),
    series: shown.map((column) => ({
      type: style,
      name: titleOf(column),
      showSymbol: false,
      symbolSize: 6,
      yAxisIndex: Math.max(0, units.indexOf(column.unit)),
      data: [...column.values].flatMap((value, row) =>
        row % stride === 0 ? [[across.values[row], value]] : [],
      ),
    })),
  };
}

export default function ChartView({ chart, isSmall = false }: { chart: Chart; isSmall?: boolean }) {
  const { container, view } = useChart('svg');
  useEffect(
    () => view?.setOption(chartOption(chart, getComputedStyle(view.getDom()), isSmall), true),
    [view, chart, isSmall],
  );
  return (
    <figure className="data-view" aria-label="Chart">
      <div ref={container} />
    </figure>
  );
}
