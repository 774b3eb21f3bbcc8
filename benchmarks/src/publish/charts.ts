import { type EChartsOption, init } from 'echarts'
import type { Table } from '../report/table.js'

/** Told apart with any kind of colour blindness. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9']
const WIDTH = 860
export const MIX_CURVES: RegExp = /^(?:plain|with Dates):/

function render(title: string, height: number, option: EChartsOption): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height })
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    color: COLOURS,
    title: { text: title, left: 'center', top: 8, textStyle: { fontSize: 15 } },
    // Without their dots, the legend's lines show which are dashed.
    legend: { top: 36, itemGap: 24, itemStyle: { opacity: 0 } },
    grid: { top: 84, bottom: 48, left: 64, right: 32 },
    ...option,
  })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

/** The running totals of the mix on one Node. */
export function mixChart({ series = {} }: Table, node: string): string {
  const curves = Object.entries(series).filter(([name]) => MIX_CURVES.test(name))
  return render(
    `CPU time of a new process that serializes the benchmark API, on Node ${node}`,
    380,
    {
      xAxis: { type: 'value', name: 'thousands of calls', nameLocation: 'middle', nameGap: 26 },
      yAxis: { type: 'value', name: 'seconds' },
      series: curves.map(([name, totals], n) => ({
        type: 'line',
        name,
        showSymbol: false,
        color: COLOURS[n >> 1]!,
        lineStyle: { type: name.endsWith('native') ? 'dashed' : 'solid' },
        data: [0, ...totals].map((ms, step) => [step, ms / 1000]),
      })),
    },
  )
}

export function memoryChart({ title, series = {} }: Table): string {
  return render(title, 380, {
    xAxis: { type: 'value', name: 'step', nameLocation: 'middle', nameGap: 26 },
    yAxis: { type: 'value', name: 'MiB held' },
    series: Object.entries(series).map(([name, held], n) => ({
      type: 'line',
      name,
      showSymbol: false,
      // Some curves lie on each other.
      lineStyle: { type: n % 2 === 0 ? 'dashed' : 'solid' },
      data: held.map((bytes, step) => [step, bytes / 2 ** 20]),
    })),
  })
}
