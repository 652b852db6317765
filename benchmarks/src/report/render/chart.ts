import { LineChart as LineSeries } from 'echarts/charts'
import { GridComponent, LegendComponent, TitleComponent } from 'echarts/components'
import { init, use, type EChartsCoreOption } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { grouped, printable } from '../../input/printable.ts'
import type { LineChart } from '../document.ts'
import { figure } from '../wording.ts'

use([LineSeries, GridComponent, LegendComponent, TitleComponent, SVGRenderer])

const WIDTH = 400
const HEIGHT = 320
const TITLE_HEIGHT = 40

// Mid-tones that hold on both a white and a dark page. Each line has its own symbol too, for readers without colour.
const PACKAGE_LINES = new Map([
  ['union-dispatch', { color: '#2f7fd8', symbol: 'circle', type: 'solid' }],
  ['vtable-classes', { color: '#d9700f', symbol: 'rect', type: 'solid' }],
  ['type-erasure', { color: '#119c75', symbol: 'triangle', type: 'solid' }],
  ['visitor', { color: '#c25ba6', symbol: 'diamond', type: 'solid' }],
  ['union-dispatch/packed', { color: '#8a6fe0', symbol: 'roundRect', type: 'solid' }],
  ['union-dispatch/live', { color: '#d8544f', symbol: 'triangle', type: 'solid' }],
  ['union-dispatch/compiled', { color: '#1d9bb0', symbol: 'diamond', type: 'solid' }],
])
const OTHER_LINES = [
  { color: '#82878f', symbol: 'emptyCircle', type: 'dashed' },
  { color: '#a08a1c', symbol: 'emptyRect', type: 'dotted' },
  { color: '#d8544f', symbol: 'emptyTriangle', type: 'dashed' },
  { color: '#8c6d56', symbol: 'emptyDiamond', type: 'dotted' },
  { color: '#1d9bb0', symbol: 'roundRect', type: 'dashed' },
]
const TEXT = { color: 'currentColor', fontSize: 13, fontFamily: 'sans-serif' }
const NAME_BELOW = { nameLocation: 'middle', nameGap: 26, nameTextStyle: TEXT }
const RULE = { lineStyle: { color: 'rgba(128,128,128,0.3)' } }

/**
 * Draws a chart as SVG. Inside a page it takes the page's text colour. A `standalone` image cannot know that
 * colour, so it brings its own background, and its title.
 */
export function drawChart(chart: LineChart, standalone: boolean): string {
  const top = standalone ? TITLE_HEIGHT : 0
  const height = top + HEIGHT
  const drawing = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height })
  drawing.setOption({
    animation: false,
    backgroundColor: standalone ? '#ffffff' : 'transparent',
    textStyle: TEXT,
    title: {
      show: standalone,
      text: printable(chart.title),
      left: 4,
      top: 4,
      textStyle: { ...TEXT, width: WIDTH - 40, overflow: 'break' },
    },
    legend: {
      bottom: 4,
      textStyle: TEXT,
      itemGap: 10,
      itemWidth: 26,
      itemHeight: 12,
      selectedMode: false,
    },
    ...lines(chart, top),
  })
  const svg = drawing.renderToSVGString()
  drawing.dispose()
  return withoutCounters(svg)
}

function lookOf({ series }: LineChart, name: string) {
  const others = series.filter((each) => !PACKAGE_LINES.has(each.name)).map((each) => each.name)
  return PACKAGE_LINES.get(name) ?? OTHER_LINES[others.indexOf(name) % OTHER_LINES.length]
}

function lines(chart: LineChart, top: number): EChartsCoreOption {
  const steps = [...new Set(chart.series.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b)
  return {
    grid: { left: 52, right: 14, top: 34 + top, bottom: 100, outerBoundsMode: 'none' },
    xAxis: {
      // The steps are powers of a number, so even spacing is a logarithmic axis.
      type: 'category',
      data: steps.map(grouped),
      name: chart.xLabel,
      ...NAME_BELOW,
      axisLabel: TEXT,
      axisLine: RULE,
    },
    yAxis: {
      type: chart.logarithmic ? 'log' : 'value',
      name: printable(chart.yLabel),
      nameTextStyle: { ...TEXT, align: 'left', padding: [0, 0, 0, -44] },
      axisLabel: { ...TEXT, formatter: (value: number) => compact(value) },
      splitLine: RULE,
    },
    series: chart.series.map(({ name, points }) => {
      const look = lookOf(chart, name)
      return {
        type: 'line',
        name: printable(name),
        data: steps.map((step) => points.find(([x]) => x === step)?.[1] ?? null),
        connectNulls: true,
        clip: false,
        color: look?.color,
        symbol: look?.symbol,
        symbolSize: 9,
        lineStyle: { width: 2, type: look?.type },
      }
    }),
  }
}

/** Short enough for an axis: 1.5K, 20M. */
function compact(value: number): string {
  return value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 })
}

/** ECharts numbers its hover classes and clip paths by the process. Without them, equal results draw equal bytes. */
function withoutCounters(svg: string): string {
  return svg
    .replace(/<(style|defs)[\s>][\s\S]*?<\/\1>/g, '')
    .replace(/<[^>]+>/g, (tag) => tag.replace(/ (class|clip-path|ecmeta_\w+)="[^"]*"/g, ''))
    .replace(/\n+/g, '')
}

/** The chart's figures in words, for a reader who cannot see it. */
export function describeChart(chart: LineChart): string {
  const described = chart.series.map(
    ({ name, points }) => `${name}: ${points.map(([x, y]) => `${figure(y)} at ${grouped(x)}`).join(', ')}`,
  )
  return `${chart.title}, in ${chart.yLabel}, by ${chart.xLabel}. ${described.join('; ')}.`
}
