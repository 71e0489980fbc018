// The table of cases, each with its gauge, and the sentences that go with it.

import {byId, list, make} from './dom.js';

const percent = place => `${100 * place}%`;

export function show(answer) {
  byId('caption').textContent = answer.caption;
  byId('simulated').textContent = `Simulated, with ${answer.intervalName}`;
  byId('target-key').hidden = answer.target === null;
  byId('axis').replaceChildren(make('div', {className: 'ticks', ariaHidden: 'true'},
      ...answer.ticks.map(tick => placed(make('span', {}, tick.label), tick.place))));
  const rows = byId('cases');
  while (rows.children.length > answer.rows.length) {
    rows.lastChild.remove();
  }
  answer.rows.forEach((row, i) => fill(rows.children[i] ?? rows.appendChild(emptyRow()), row, answer));
  byId('strip').dataset.figure = answer.figure;
  byId('strip').replaceChildren(...answer.rows.map(row =>
    make('p', {}, make('span', {}, row.name), make('b', {}, row.exact || row.simulated || '…'))));
}

/** The notes are those of the file from which the scenario was read. */
export function showWords(words, notes) {
  list(byId('headline'), 'p', words.headline);
  byId('headline').className = words.passed ? '' : 'alarming';
  list(byId('sentences'), 'li', words.findings);
  list(byId('assumptions'), 'li', words.assumptions);
  list(byId('warnings'), 'p', [...notes, ...words.warnings], 'warning');
  byId('reading').replaceChildren(...words.reading.map(line => {
    const paragraph = make('p', {}, line.text);
    paragraph.style.marginLeft = `${line.depth}em`;
    return paragraph;
  }));
}

/** Tells what is being done, or with null that all is. */
export function showProgress(state) {
  const bar = byId('progress');
  byId('doing').textContent = state?.doing ?? '';
  bar.hidden = !state;
  if (typeof state?.share === 'number') {
    bar.value = state.share;
  } else {
    bar.removeAttribute('value');
  }
}

function emptyRow() {
  const part = (tag, className, ...children) => make(tag, {className}, ...children);
  const marks = ['grid', 'baseline', 'target', 'interval', 'point', 'exact'].map(name => part('i', name));
  return make('tr', {},
      make('th', {scope: 'row'}, part('span', 'name'), part('span', 'tags')),
      part('td', 'figure'),
      part('td', 'gauge', make('div', {ariaHidden: 'true'}, ...marks)),
      part('td', 'simulation', part('b', 'estimate'), ' ', part('span', 'span')),
      part('td', 'judged', part('span', 'verdict'), ' ', part('span', 'trials')));
}

function fill(element, row, answer) {
  const find = name => element.querySelector(`.${name}`);
  find('name').textContent = row.name;
  list(find('tags'), 'span', row.tags);
  find('figure').textContent = row.exact || 'not known';
  find('figure').classList.toggle('long', row.exact.length > 13);
  find('estimate').textContent = row.simulated || '…';
  find('span').textContent = row.interval;
  find('trials').textContent = row.trials;
  find('verdict').textContent = row.verdict || (row.simulated ? 'closing in' : 'waiting');
  find('verdict').dataset.verdict = row.verdict.toLowerCase();
  find('grid').replaceChildren(...answer.ticks.map(tick => placed(make('i'), tick.place)));
  placed(find('exact'), row.exactAt);
  placed(find('point'), row.simulatedAt);
  placed(find('baseline'), answer.rows[0].exactAt);
  placed(find('target'), answer.target);
  placed(find('interval'), row.lowAt === null ? null : Math.min(row.lowAt, row.highAt));
  find('interval').style.width = percent(Math.abs(row.highAt - row.lowAt));
}

function placed(element, place) {
  element.hidden = place === null;
  element.style.left = percent(place);
  return element;
}
