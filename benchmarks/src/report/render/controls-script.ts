/** Runs in the reader's browser. It only shows and hides: every answer is in the page already. */
export const CONTROLS_SCRIPT = `
const form = document.forms[0]

function show() {
  const chosen = [...form.elements].filter((select) => select.value !== '')
  for (const part of document.querySelectorAll('.scoped')) {
    part.hidden = chosen.some(({ id, value }) => (part.dataset[id] ?? value) !== value)
  }
  const workloads = [...document.querySelectorAll('[data-workload]')]
  for (const part of workloads) part.hidden ||= !part.querySelector('[data-engine]:not([hidden])')
  const shown = workloads.filter((part) => !part.hidden).length
  // The chooser's status is only for a screen reader, which would not notice the change.
  const answer = document.querySelector('.scoped:not([hidden]) > .lead')
  form.querySelector('[role=status]').textContent = answer
    ? answer.textContent + ' ' + answer.nextElementSibling.textContent
    : shown === 0
      ? 'Nothing matches: this was not measured on this engine. Choose another engine, or All engines.'
      : shown + ' of ' + workloads.length + ' workloads shown'
}

if (form) {
  form.addEventListener('change', ({ target }) => {
    show()
    // The workloads may be far from where the reader is, and a filter that changes nothing in sight looks broken.
    if (target.id === 'workload') document.querySelector('[data-workload]')?.closest('section').scrollIntoView()
  })
  // Browsers restore a form's choices after this script has run.
  addEventListener('pageshow', show)
  form.hidden = false
  show()
}
`
