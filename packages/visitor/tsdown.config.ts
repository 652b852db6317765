export { default } from '../../tsdown.strategy.ts'
