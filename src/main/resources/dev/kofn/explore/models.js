// The menu that adds a model of dependence to some parts.

import {afterPause, byId, make, sentence} from './dom.js';
import {ask, page} from './server.js';

const parts = byId('part');
const models = byId('model');
let text = '';
let items = [];
let asked = 0;
let known = '';

const part = () => parts.value || null;
const refreshSoon = afterPause(300, refresh);

/** The listener gets the model's name, and the kind of part or null for all. */
export function onAdd(listener) {
  byId('dependence').onsubmit = event => {
    event.preventDefault();
    listener(models.value, part());
  };
}

export function show(scenario) {
  text = scenario.text;
  byId('model-problem').textContent = '';
  if (known !== JSON.stringify(scenario.parts)) {
    known = JSON.stringify(scenario.parts);
    parts.replaceChildren(
        ...scenario.parts.length > 1 ? [make('option', {value: ''}, 'all parts')] : [],
        ...scenario.parts.map(name => make('option', {value: name}, name)));
  }
  refreshSoon();
}

export function showProblem(problem) {
  byId('model-problem').textContent = sentence({reason: problem.reason});
}

async function refresh() {
  const number = ++asked;
  const found = await ask('/models', {page, text, part: part()}).catch(problem => problem);
  if (number !== asked) {
    return;
  }
  if (found.reason) {
    showProblem(found);
    return;
  }
  const chosen = models.value;
  const group = (label, fits) => make('optgroup', {label}, ...found.filter(item => item.fits === fits)
      .map(item => make('option', {value: item.model}, item.model.replaceAll('_', ' '))));
  items = found;
  models.replaceChildren(
      ...[group('For these parts', true), group('Not for these parts', false)].filter(each => each.firstChild));
  if (items.some(item => item.model === chosen && item.fits)) {
    models.value = chosen;
  }
  describe();
}

function describe() {
  const item = items.find(each => each.model === models.value);
  byId('model-words').textContent = item?.words ?? '';
  byId('add').disabled = !item?.fits;
}

parts.onchange = refresh;
models.onchange = describe;
