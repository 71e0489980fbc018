// The scenario's text, with numbered lines and an error at its line.

import {byId, make, sentence} from './dom.js';

const area = byId('text');
const backdrop = byId('lines');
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

/** Behind the text lies an unseen copy, whose lines wrap alike and carry the numbers. */
function numberLines() {
  const lines = area.value.split('\n');
  const copies = [...backdrop.children];
  copies.slice(lines.length).forEach(copy => copy.remove());
  lines.forEach((line, i) => {
    const copy = copies[i] ?? backdrop.appendChild(make('div'));
    if (copy.textContent !== line) {
      copy.textContent = line;
    }
    copy.classList.toggle('faulty', i + 1 === Math.min(faultyLine, lines.length));
  });
}

area.addEventListener('input', numberLines);
