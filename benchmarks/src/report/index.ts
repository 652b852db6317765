export { adviceAsJson } from './advice/as-json.ts'
export { recommend } from './recommend.ts'
export { writeReport, type ReportPaths } from './write-report.ts'
