// Three libraries' classes, which may not be edited. They have no common base, no tag and no method in common.

export class Frame {
  #width: number
  constructor(width: number) {
    this.#width = width
  }
  border() {
    return '='.repeat(this.#width)
  }
}

export class Button {
  caption: string
  constructor(caption: string) {
    this.caption = caption
  }
}

export class Toolbar extends Set<string> {}
