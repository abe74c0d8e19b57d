import { el } from '../page/dom.js';
import { field, form, select, wholeNumber } from '../page/forms.js';
import { OBJECTIVES, card, heading } from '../page/parts.js';
import { read, send } from '../server/api.js';
import { FilePicker } from './file-picker.js';
import { rememberWarnings } from './job.js';
import { optionField, readOptions } from './option-fields.js';

/** Options that stand in front, and `format`, which is chosen when a plan is downloaded. */
const NOT_UNDER_MORE = ['vehicles', 'objective', 'time', 'algorithm', 'format'];

export async function showNewJob(page, { signal }) {
  page.classList.add('narrow');
  page.append(heading('Plan routes', 'Give the stops and a fleet, and watch the routes improve.'));
  const { algorithms } = await read('v1/algorithms', signal);
  const options = await readOptions(signal);
  const title = (name) => options.find((option) => option.name === name).schema.title;
  const vehicles = wholeNumber('vehicles', { placeholder: 'as in the file' });
  const more = el('details', { class: 'more' },
    el('summary', {}, 'More options'),
    el('div', { class: 'fields' },
      options.filter(({ name }) => !NOT_UNDER_MORE.includes(name)).map((it) => optionField(it))));
  let filled;
  const picker = new FilePicker((example) => (filled = fillIn(example, vehicles, more)), signal);
  async function plan(query) {
    await filled;
    await submit(picker, query, more, signal);
  }
  page.append(card(null, form('Plan routes', plan,
    picker.element,
    el('div', { class: 'fields' },
      field(title('vehicles'), vehicles),
      field(title('objective'), select('objective', { '': 'As suits the fleet', ...OBJECTIVES })),
      field(title('time'), el('input', { name: 'time', value: '10s', placeholder: 'such as 30s or 2m' })),
      algorithmField(title('algorithm'), algorithms)),
    more)));
}

/** Sets the options that an example needs, and clears those that the last one has set. */
async function fillIn(example, vehicles, more) {
  vehicles.value = example.vehicles;
  more.querySelector('[name=speedKmh]').value = example.speedKmh ?? '';
  const fleet = new DataTransfer();
  if (example.loadFleet) {
    more.open = true;
    fleet.items.add(await example.loadFleet());
  }
  more.querySelector('[data-part=fleet]').files = fleet.files;
}

function algorithmField(title, algorithms) {
  const choice = select('algorithm', Object.fromEntries(algorithms.map(({ name }) => [name, name])));
  const description = el('small', { class: 'description' });
  const describe = () => (description.textContent = algorithms[choice.selectedIndex].description);
  choice.addEventListener('change', describe);
  describe();
  return el('div', { class: 'contents' }, field(title, choice), description);
}

async function submit(picker, query, more, signal) {
  if (!picker.file) throw new Error('Choose a file or an example first.');
  const body = new FormData();
  body.append('file', await picker.file);
  for (const { dataset, files } of more.querySelectorAll('[data-part]')) {
    if (files.length > 0) body.append(dataset.part, files[0]);
  }
  const receipt = await (await send(`v1/jobs?${query}`, { method: 'POST', body })).json();
  rememberWarnings(receipt);
  if (!signal.aborted) location.hash = `#/jobs/${receipt.jobId}`;
}
