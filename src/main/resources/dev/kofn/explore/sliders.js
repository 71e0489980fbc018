// One control for each dial of the scenario. They are kept across answers, and so keep the focus.

import {byId, make, sentence} from './dom.js';

const controls = new Map();
let layout = '';
let listener = {};

/** The listener hears set(id, value) and remove(contrast). */
export function listen(to) {
  listener = to;
}

/** Forgets the scales, as for another scenario. */
export function clear() {
  controls.clear();
  layout = '';
  byId('sought').value = '';
}

/** Shows the dials. Those with a value on its way to the server are left where the user put them. */
export function show({dials, more}, unsettled = {}) {
  const shape = JSON.stringify(dials.map(dial => [dial.id, dial.label, Object.keys(dial.travel)]));
  if (shape !== layout) {
    layout = shape;
    build(dials);
  }
  dials.forEach(dial => controls.get(dial.id).accept(dial));
  dials.filter(dial => !(dial.id in unsettled)).forEach(dial => controls.get(dial.id).update(dial));
  byId('finder').hidden = !more && !byId('sought').value;
}

export function showProblem(id, problem) {
  controls.get(id)?.complain(sentence({reason: problem.reason}));
}

/** Says under the sliders of each case what its models do. */
export function explain(rows) {
  for (const group of byId('sliders').children) {
    group.lastChild.textContent = rows.find(row => row.name === group.contrast)?.models ?? '';
  }
}

/** Puts the focus on the first control of the last section. */
export function focusLast() {
  byId('sliders').lastChild?.querySelector('input[type=range], select')?.focus();
}

function build(dials) {
  controls.clear();
  const sections = new Map();
  for (const [number, dial] of dials.entries()) {
    const key = JSON.stringify([dial.section, dial.contrast]);
    if (!sections.has(key)) {
      sections.set(key, section(dial));
    }
    const control = (dial.travel.choices ? menu : slider)(dial, `dial-${number}`);
    const problem = make('p', {className: 'problem', role: 'alert'});
    sections.get(key).append(make('div', {className: 'dial'}, ...control.elements, problem));
    let good = dial;
    controls.set(dial.id, {
      accept: next => good = next,
      update(next) {
        problem.textContent = '';
        control.update(next);
      },
      complain: words => problem.textContent = `${words} The results are for ${`${good.value} ${good.unit}`.trim()}.`,
    });
  }
  sections.forEach(group => group.append(make('p', {className: 'muted models'})));
  byId('sliders').replaceChildren(...sections.values());
}

function section({section: title, contrast}) {
  const heading = make('h3', {}, contrast === null ? title : `Case: ${title}`);
  const remove = contrast === null ? [] : [make('button', {
    type: 'button', className: 'quiet', ariaLabel: `Remove ${title}`, onclick: () => listener.remove(contrast),
  }, 'Remove')];
  return make('div', {className: 'group', role: 'group', ariaLabel: title, contrast},
      make('div', {className: 'title'}, heading, ...remove));
}

function menu(dial, id) {
  const select = make('select', {id, onchange: () => listener.set(dial.id, select.value)});
  return {
    elements: [make('label', {htmlFor: id}, dial.label), select],
    update(next) {
      select.replaceChildren(...next.travel.choices.map(choice => make('option', {}, choice)));
      select.value = next.value;
    },
  };
}

/** Sentences grow and shrink with a drag, and those above the slider would push it about. */
function holdStill(held) {
  const above = [...document.querySelectorAll('.models'), byId('answer')]
      .filter(element => element.id !== 'answer' || byId('strip').offsetHeight > 0);
  for (const element of above) {
    Object.assign(element.style, held
      ? {height: `${element.offsetHeight}px`, overflow: 'hidden'}
      : {height: '', overflow: ''});
  }
}

/** A count's slider holds the count itself, and any other an index into its stops. */
function slider(dial, id) {
  const range = make('input', {type: 'range', id});
  const field = make('input', {className: 'value', ariaLabel: `${dial.label}, typed`, autocomplete: 'off'});
  const unit = make('span', {className: 'unit'});
  let stops = null;
  let held = false;
  const display = value => {
    field.value = value;
    range.ariaValueText = `${value} ${unit.textContent}`.trim();
  };
  range.onpointerdown = () => holdStill(held = true);
  range.onpointerup = range.onpointercancel = range.onblur = () => holdStill(held = false);
  range.oninput = () => {
    display(stops ? stops[range.value] : range.value);
    listener.set(dial.id, field.value);
  };
  field.onchange = () => listener.set(dial.id, field.value);
  field.oninput = () => field.dataset.typing = '';
  field.addEventListener('change', () => delete field.dataset.typing);
  return {
    elements: [make('label', {htmlFor: id}, dial.label), range, make('span', {className: 'amount'}, field, unit)],
    update({value, travel, unit: unitName}) {
      // A scale must not move under the hand, nor while it still holds the value.
      if (travel.stops && !(stops?.includes(value) && unit.textContent === unitName)) {
        stops = travel.stops;
        Object.assign(range, {min: 0, max: stops.length - 1});
      } else if (!travel.stops && !held) {
        Object.assign(range, {min: travel.least, max: travel.most});
      }
      range.value = stops ? stops.indexOf(value) : value;
      unit.textContent = unitName;
      if (!('typing' in field.dataset)) {
        display(value);
      }
    },
  };
}
