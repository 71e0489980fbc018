// Talks to kofn, which makes every number and every sentence about the scenario.

import {byId} from './dom.js';

export const page = crypto.randomUUID();
const LOST = 'kofn does not answer. Start "kofn explore" again, and open the address that it prints. '
    + 'Your scenario can still be downloaded from this page.';

/** Rejects with a problem: a reason, and a line of the text or 0. */
async function call(path, body) {
  const response = await fetch(path, body && {
    method: 'POST',
    headers: {'Content-Type': 'application/json'},
    body: JSON.stringify(body),
  }).catch(() => null);
  const lost = !response || response.status === 403;
  byId('lost').textContent = lost ? LOST : '';
  if (lost) {
    throw {reason: 'kofn does not answer', line: 0};
  }
  if (!response.ok) {
    throw await response.json();
  }
  return response;
}

export const ask = async (path, body) => (await call(path, body)).json();

/** A file made from the results that the page shows. */
export const file = async (path, name = '') => (await call(`${path}?page=${page}&name=${name}`)).blob();

/** Starts the work on a scenario, and hands each event to the listener as it comes. */
export async function run(request, listener) {
  let failure = 'refused';
  try {
    const response = await call('/run', {...request, page});
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    failure = 'failed';
    let rest = '';
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      const lines = (rest + piece.value).split('\n');
      rest = lines.pop();
      lines.map(line => JSON.parse(line)).forEach(event => listener(event.kind, event.body));
    }
  } catch (problem) {
    listener(failure, problem.reason ? problem : {reason: `the answer broke off (${problem.message})`, line: 0});
    listener('done');
  }
}
