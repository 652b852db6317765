/** Runs in the reader's browser. Without it the filters stay hidden and the page shows everything. */
export const FILTER_SCRIPT = `
const form = document.getElementById('filters')
const { workload, engine } = form.elements

function filter() {
  for (const select of [workload, engine]) {
    for (const part of document.querySelectorAll('[data-' + select.id + ']')) {
      part.hidden = select.value !== '' && part.dataset[select.id] !== select.value
    }
  }
  const workloads = [...document.querySelectorAll('[data-workload]')]
  for (const part of workloads) part.hidden ||= !part.querySelector('[data-engine]:not([hidden])')
  const shown = workloads.filter((part) => !part.hidden).length
  document.getElementById('showing').textContent = shown + ' of ' + workloads.length + ' workloads shown'
}

form.addEventListener('change', (event) => {
  filter()
  // The workloads may be far from where the reader is, and a filter that changes nothing in sight looks broken.
  if (event.target === workload) document.querySelector('[data-workload]')?.closest('section').scrollIntoView()
})
// Browsers restore a form's choices after this script has run.
addEventListener('pageshow', filter)
form.hidden = false
filter()
`
