// Joins the controls to the session, and opens the first scenario.

import {afterPause, byId, download, make, sentence} from './dom.js';
import * as editor from './editor.js';
import * as models from './models.js';
import {ask, file} from './server.js';
import * as session from './session.js';
import * as sliders from './sliders.js';

const picker = byId('opening');
const openings = [];
const readEditorSoon = afterPause(250, session.readEditor);

function offer(label, some) {
  const options = some.map(opening => make('option', {value: openings.push(opening) - 1}, opening.name));
  if (options.length) {
    picker.append(make('optgroup', {label}, ...options));
  }
}

function openPicked() {
  readEditorSoon.cancel();
  session.open(openings[picker.value]);
}

async function startOwn(event) {
  event.preventDefault();
  const form = event.target;
  const problem = form.querySelector('.problem');
  try {
    const opening = await ask('/start', Object.fromEntries(new FormData(form)));
    problem.textContent = '';
    picker.querySelector('optgroup[label=Yours]')?.remove();
    offer('Yours', [opening]);
    picker.value = openings.length - 1;
    openPicked();
    picker.focus();
    document.querySelector('aside').scrollTo(0, 0);
    window.scrollTo(0, 0);
  } catch (refusal) {
    problem.textContent = sentence(refusal);
  }
}

async function copyCommand() {
  getSelection().selectAllChildren(byId('command'));
  byId('copied').textContent = await navigator.clipboard.writeText(session.scenario.command)
      .then(() => 'Copied.', () => 'The command is selected; copy it with your keyboard.');
}

async function findSliders() {
  sliders.show(await ask('/sliders', {text: session.scenario.text, sought: byId('sought').value}));
}

picker.onchange = byId('reset').onclick = openPicked;
byId('alike').onsubmit = byId('listed').onsubmit = startOwn;
byId('trials').onchange = session.narrow.onchange = session.readEditor;
byId('sought').oninput = afterPause(150, findSliders);
byId('copy').onclick = copyCommand;
byId('undo').onclick = () => {
  editor.setText(session.scenario?.text ?? openings[picker.value].text);
  session.readEditor();
  byId('text').focus();
};
byId('save-scenario').onclick = () =>
  download(session.scenario.file, new Blob([session.scenario.text], {type: 'application/yaml'}));
byId('save-report').onclick = async () => download('report.html', await file('/report'));
editor.onInput(readEditorSoon);
sliders.listen({set: session.setDial, remove: session.removeCase});
models.onAdd(session.addModel);

const {named, shipped} = await ask('/openings');
offer('Named on the command line', named);
offer('Shipped with kofn', shipped);
openPicked();
