// Runs one example on one package: `npm run example -- collisions visitor`.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { exampleNames, exampleSources, stage, strategies, strategiesFor } from './stage.ts'

function refuse(problem: string, choices: string[]): never {
  console.error(
    `${problem}\nUsage: npm run example -- NAME [PACKAGE]\n\n${choices.map((one) => `  ${one}`).join('\n')}`,
  )
  process.exit(2)
}

const [given, givenPackage, ...extra] = process.argv.slice(2)
const name = given?.replace(/^.*[\\/]|\.ts$/g, '')

if (name === undefined || extra.length > 0) refuse('Name one of these examples.', exampleNames())
if (!exampleNames().includes(name)) refuse(`There is no example ${JSON.stringify(given)}.`, exampleNames())

const runsOn = strategiesFor(name)
const strategy = givenPackage?.replace(/^@polykind\//, '') ?? runsOn[0]!
if (!strategies.includes(strategy)) refuse(`There is no package ${JSON.stringify(givenPackage)}.`, strategies)
if (!runsOn.includes(strategy)) refuse(`The example ${name} is not written for ${strategy}.`, runsOn)

const folder = stage(exampleSources(strategy))
const file = join(folder, 'examples', `${name}.js`)
const { status } = spawnSync(process.execPath, ['--enable-source-maps', file], { stdio: 'inherit' })
if (status === 0) console.log(`docs/examples/${name}.ts on @polykind/${strategy}: every assertion holds.`)
else process.exitCode = status ?? 1
rmSync(folder, { recursive: true })
