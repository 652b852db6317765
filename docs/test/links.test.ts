import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { docs } from '../scripts/stage.ts'
import { pagesIn, parsePage, readPage, root } from './pages.ts'

function isBroken(page: string, link: string): boolean {
  const [file, anchor] = decodeURI(link).split('#')
  const target = file ? join(dirname(page), file) : page
  // The site cannot publish a folder.
  if (!statSync(join(root, target), { throwIfNoEntry: false })?.isFile()) return true
  return !!anchor && target.endsWith('.md') && !readPage(target).anchors.includes(anchor)
}

it.each(pagesIn())('the relative links in %s lead to a file', (page) => {
  expect(readPage(page).links.filter((link) => isBroken(page, link))).toEqual([])
})

// A tarball holds the README and no other page, so that README names a file of the repository in place of a link.
it.each(readdirSync(join(root, 'packages')))('the README of %s has no link that dies in its tarball', (name) => {
  const page = `packages/${name}/README.md`
  expect(readPage(page).links.filter((link) => !link.startsWith('#'))).toEqual([])

  const named = readFileSync(join(root, page), 'utf8').match(/(?<=`)\w+\/[\w/.-]+\.(?:md|ts)(?=`)/g) ?? []
  const exists = (file: string) => ['', dirname(page)].some((folder) => existsSync(join(root, folder, file)))
  expect(named).not.toEqual([])
  expect(named.filter((file) => !exists(file))).toEqual([])
})

it('a missing file or heading counts as broken', () => {
  const { links } = parsePage('[a](errors.md#limits) [b](errors.md#none) ![c](none.svg) <img src="gone.svg">')
  expect(links.filter((link) => isBroken('docs/contract.md', link))).toEqual(['errors.md#none', 'none.svg', 'gone.svg'])
})

it('the README lists every page of the manual', () => {
  const pages = readdirSync(docs).filter((file) => file.endsWith('.md'))
  expect(readPage('README.md').links).toEqual(expect.arrayContaining(pages.map((file) => `docs/${file}`)))
})
