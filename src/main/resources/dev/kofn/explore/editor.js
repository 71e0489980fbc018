// The scenario's text, with numbered lines and an error at its line.

import {byId, make, sentence} from './dom.js';

const area = byId('text');
const gutter = byId('gutter');
const MOST_ROWS = 22;
let faultyLine = 0;

export const text = () => area.value;

export function setText(value) {
  if (area.value !== value) {
    area.value = value;
  }
  numberLines();
}

/** Shows what is wrong with the text, or with null that nothing is. The sliders need good text. */
export function showProblem(problem) {
  faultyLine = problem?.line ?? 0;
  byId('text-problem').textContent = problem ? `${sentence(problem)} The results are those of the last good text.` : '';
  byId('undo').hidden = !problem;
  byId('controls').disabled = Boolean(problem);
  area.setAttribute('aria-invalid', Boolean(problem));
  numberLines();
}

export function onInput(listener) {
  area.addEventListener('input', listener);
}

function numberLines() {
  const count = area.value.split('\n').length;
  const numbers = (from, to) => Array.from({length: to - from + 1}, (_, i) => `${from + i}\n`).join('');
  const marked = Math.min(faultyLine, count);
  gutter.replaceChildren(marked
    ? make('div', {}, numbers(1, marked - 1), make('mark', {}, `${marked}\n`), numbers(marked + 1, count))
    : make('div', {}, numbers(1, count)));
  area.rows = Math.min(MOST_ROWS, Math.max(6, count + 1));
  followScroll();
}

function followScroll() {
  gutter.firstChild.style.top = `${-area.scrollTop}px`;
}

area.addEventListener('input', numberLines);
area.addEventListener('scroll', followScroll);
