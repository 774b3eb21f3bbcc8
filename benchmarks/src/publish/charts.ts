import { type EChartsOption, init } from 'echarts'
import { numberOf, type Table } from '../report/table.js'
import { acrossNodes, type Results } from './results.js'

/** Told apart with any kind of colour blindness. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9']
const WIDTH = 860

function render(title: string, height: number, option: EChartsOption): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height })
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    color: COLOURS,
    title: { text: title, left: 'center', top: 8, textStyle: { fontSize: 15 } },
    legend: { top: 36, itemGap: 24 },
    grid: { top: 84, bottom: 48, left: 64, right: 32 },
    ...option,
  })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

export function speedChart(results: Results): string {
  const { columns, rows } = acrossNodes(results, 'speed', 'speed')
  const [label, ...nodes] = Object.keys(columns)
  return render('Speed against Buffer.from(JSON.stringify(v))', 720, {
    grid: { top: 72, bottom: 36, left: 220, right: 32 },
    xAxis: { type: 'value', interval: 1, axisLabel: { formatter: '{value}×' } },
    yAxis: { type: 'category', inverse: true, data: rows.map((row) => `${row[label!]}`) },
    series: nodes.map((name) => ({
      type: 'bar',
      name,
      barGap: 0,
      data: rows.map((row) => numberOf(row[name])),
      markLine: {
        symbol: 'none',
        label: { show: false },
        lineStyle: { color: '#000000' },
        data: [{ xAxis: 1 }],
      },
    })),
  })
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
