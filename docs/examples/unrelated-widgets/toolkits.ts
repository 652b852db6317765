// Three libraries' classes, which may not be edited. Each has `show`, but they have no common base and no tag.

export class Frame {
  #width: number
  constructor(width: number) {
    this.#width = width
  }
  show() {
    return '='.repeat(this.#width)
  }
}

export class Button {
  #clicks = 0
  caption: string
  constructor(caption: string) {
    this.caption = caption
  }
  click() {
    return ++this.#clicks
  }
  show() {
    return `[${this.caption}]`
  }
}

export class Toolbar extends Set<string> {
  show() {
    return [...this].join(' | ')
  }
}
