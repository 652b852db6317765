/** What `polykind compare` was given. */
export interface CompareOptions {
  quick?: boolean
  full?: boolean
  check?: boolean
  out?: string
  engine?: string[]
  strategy?: string[]
  release?: string
  passes?: number
  tag?: string
  objects?: string
  workload?: string
  only?: string[]
  rounds?: number
  keep?: string
}

export const DEFAULT_OUT = 'polykind-report'
