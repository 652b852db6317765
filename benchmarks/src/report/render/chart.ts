import { LineChart } from 'echarts/charts'
import { GridComponent, LegendComponent, TitleComponent } from 'echarts/components'
import { init, use } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { grouped, printable } from '../../input/printable.ts'
import type { Chart } from '../document.ts'
import { figure } from '../wording.ts'

use([LineChart, GridComponent, LegendComponent, TitleComponent, SVGRenderer])

const WIDTH = 400
const HEIGHT = 320
const TITLE_HEIGHT = 40

// Mid-tones that hold on both a white and a dark page. Each line has its own symbol too, for readers without colour.
const PACKAGE_LINES = new Map([
  ['union-dispatch', { color: '#2f7fd8', symbol: 'circle', type: 'solid' }],
  ['vtable-classes', { color: '#d9700f', symbol: 'rect', type: 'solid' }],
  ['type-erasure', { color: '#119c75', symbol: 'triangle', type: 'solid' }],
  ['visitor', { color: '#c25ba6', symbol: 'diamond', type: 'solid' }],
])
const OTHER_LINES = [
  { color: '#82878f', symbol: 'emptyCircle', type: 'dashed' },
  { color: '#a08a1c', symbol: 'emptyRect', type: 'dotted' },
  { color: '#d8544f', symbol: 'emptyTriangle', type: 'dashed' },
  { color: '#8a6fe0', symbol: 'emptyDiamond', type: 'dotted' },
  { color: '#1d9bb0', symbol: 'arrow', type: 'dashed' },
]
const TEXT = { color: 'currentColor', fontSize: 13, fontFamily: 'sans-serif' }
const RULE = { lineStyle: { color: 'rgba(128,128,128,0.3)' } }

/**
 * Draws a chart as SVG. Inside a page it takes the page's text colour. A `standalone` image cannot know that
 * colour, so it brings its own background, and its title.
 */
export function drawChart({ title, series, xLabel, yLabel, logarithmic }: Chart, standalone: boolean): string {
  const steps = [...new Set(series.flatMap(({ points }) => points.map(([x]) => x)))].sort((left, right) => left - right)
  const others = series.filter(({ name }) => !PACKAGE_LINES.has(name))
  const top = standalone ? TITLE_HEIGHT : 0
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height: HEIGHT + top })
  chart.setOption({
    animation: false,
    backgroundColor: standalone ? '#ffffff' : 'transparent',
    textStyle: TEXT,
    title: {
      show: standalone,
      text: printable(title),
      left: 4,
      top: 4,
      textStyle: { ...TEXT, width: WIDTH - 40, overflow: 'break' },
    },
    legend: { bottom: 4, textStyle: TEXT, itemGap: 10, itemWidth: 26, selectedMode: false },
    grid: { left: 52, right: 14, top: 34 + top, bottom: 100, outerBoundsMode: 'none' },
    xAxis: {
      // The steps are powers of a number, so even spacing is a logarithmic axis.
      type: 'category',
      data: steps.map(grouped),
      name: xLabel,
      nameLocation: 'middle',
      nameGap: 26,
      nameTextStyle: TEXT,
      axisLabel: TEXT,
      axisLine: RULE,
    },
    yAxis: {
      type: logarithmic ? 'log' : 'value',
      name: printable(yLabel),
      nameTextStyle: { ...TEXT, align: 'left', padding: [0, 0, 0, -44] },
      axisLabel: { ...TEXT, formatter: figure },
      splitLine: RULE,
    },
    series: series.map((each) => {
      const line = PACKAGE_LINES.get(each.name) ?? OTHER_LINES[others.indexOf(each) % OTHER_LINES.length]
      return {
        type: 'line',
        name: printable(each.name),
        data: steps.map((step) => each.points.find(([x]) => x === step)?.[1] ?? null),
        connectNulls: true,
        clip: false,
        color: line?.color,
        symbol: line?.symbol,
        symbolSize: 9,
        lineStyle: { width: 2, type: line?.type },
      }
    }),
  })
  const svg = chart.renderToSVGString()
  chart.dispose()
  return withoutCounters(svg)
}

/** ECharts numbers its hover classes and clip paths by the process. Without them, equal results draw equal bytes. */
function withoutCounters(svg: string): string {
  return svg
    .replace(/<(style|defs)[\s>][\s\S]*?<\/\1>/g, '')
    .replace(/<[^>]+>/g, (tag) => tag.replace(/ (class|clip-path|ecmeta_\w+)="[^"]*"/g, ''))
    .replace(/\n+/g, '')
}

/** The chart's figures in words, for a reader who cannot see it. */
export function describeChart({ title, series, xLabel, yLabel }: Chart): string {
  const lines = series.map(
    ({ name, points }) => `${name}: ${points.map(([x, y]) => `${figure(y)} at ${grouped(x)}`).join(', ')}`,
  )
  return `${title}, in ${yLabel}, by ${xLabel}. ${lines.join('; ')}.`
}
