// The scenario as it now stands. Its text is all the state there is: a change is sent with the
// last good text, and comes back as new text followed by its results.

import * as answer from './answer.js';
import {byId, sentence} from './dom.js';
import * as editor from './editor.js';
import * as models from './models.js';
import * as panels from './panels.js';
import {run} from './server.js';
import * as sliders from './sliders.js';

/** A drag waits this long for the exact values before it sends its next position. */
const PATIENCE_MILLIS = 150;

export const narrow = matchMedia('(max-width: 600px)');
export let scenario = null;
let notes = [];
let touched = null;
let sent = 0;
let shown = 0;

/** The values that sliders were given, and that the text does not hold yet. */
let unsettled = {};
let waiting = null;
let movedMeanwhile = false;

export function open(opening) {
  notes = opening.notes;
  touched = null;
  editor.setText(opening.text);
  sliders.clear();
  panels.outdate();
  panels.dropStale();
  readEditor();
}

export function readEditor() {
  unsettled = {};
  movedMeanwhile = false;
  send({text: editor.text()}, editor.showProblem);
}

export function setDial(id, value) {
  unsettled[id] = value;
  touched = id;
  if (waiting) {
    movedMeanwhile = true;
    return;
  }
  const set = {...unsettled};
  waiting = setTimeout(sendNextPosition, PATIENCE_MILLIS);
  send({text: scenario.text, set}, problem => {
    settle(set);
    sliders.showProblem(id, problem);
  });
}

export function addModel(model, part) {
  send({text: scenario.text, model, part}, models.showProblem, sliders.focusLast);
}

export function removeCase(remove) {
  send({text: scenario.text, remove}, models.showProblem, () => byId('part').focus());
}

function sendNextPosition() {
  clearTimeout(waiting);
  waiting = null;
  if (movedMeanwhile && touched in unsettled) {
    movedMeanwhile = false;
    setDial(touched, unsettled[touched]);
  }
}

function settle(set = {}) {
  Object.keys(set).filter(id => unsettled[id] === set[id]).forEach(id => delete unsettled[id]);
}

/** The results of an earlier request keep coming until a later one is accepted. */
function send(change, onRefusal, onAcceptance = () => {}) {
  const number = ++sent;
  const typed = editor.text();
  const request = {
    ...change, number, touched,
    sought: byId('sought').value,
    trials: Number(byId('trials').value),
    narrow: narrow.matches,
  };
  run(request, (kind, body) => {
    if (kind === 'scenario' && number > shown) {
      shown = number;
      settle(change.set);
      // What was typed meanwhile is newer than this.
      accept(body, editor.text() === typed || editor.text() === scenario?.text);
      onAcceptance();
    } else if (kind === 'refused' && number === sent) {
      onRefusal(body);
    } else if (number === shown) {
      showEvent(kind, body);
    } else if (number === sent && kind === 'progress') {
      answer.showProgress(body);
    } else if (number === sent && kind === 'done') {
      answer.showProgress(null);
    }
    if (number === sent && (kind === 'exact' || kind === 'refused')) {
      sendNextPosition();
    }
  });
}

function accept(next, replaceText) {
  scenario = next;
  if (replaceText) {
    editor.setText(next.text);
  }
  editor.showProblem(null);
  document.title = `${next.name} · kofn explorer`;
  byId('name').textContent = next.name;
  byId('about').textContent = (touched && next.about ? 'Before your changes: ' : '') + next.about;
  byId('command').textContent = next.command;
  byId('failure').textContent = byId('copied').textContent = '';
  byId('save-report').disabled = true;
  document.body.dataset.stage = 'scenario';
  sliders.show(next.sliders, unsettled);
  models.show(next);
  panels.outdate();
}

function showEvent(kind, body) {
  switch (kind) {
    case 'exact':
    case 'interval':
    case 'final':
      answer.show(body);
      sliders.explain(body.rows);
      if (body.words) {
        answer.showWords(body.words, notes);
      }
      byId('save-report').disabled = kind !== 'final';
      document.body.dataset.stage = kind;
      break;
    case 'progress':
      answer.showProgress(body);
      break;
    case 'diagram':
      panels.showDiagram(body);
      break;
    case 'panel':
      panels.show(body);
      break;
    case 'failed':
      byId('failure').textContent = sentence(body);
      break;
    case 'done':
      answer.showProgress(null);
      panels.dropStale();
      if (document.body.dataset.stage === 'final') {
        document.body.dataset.stage = 'done';
      }
      break;
  }
}
