/** The text of a file, which the bundler embeds. */
declare module '*?raw' {
  const text: string
  export default text
}
