// The pictures. One that is out of date stays, dimmed, until its successor comes.

import {byId, download, make, picture} from './dom.js';
import {file} from './server.js';

const WIDEST_BESIDE_WORDS = 480;
const LEAST_SCALE = 0.75;
const SAID_BY_THE_GAUGES = /(overview|contrast|convergence)$/;

const places = () => [...document.querySelectorAll('.panel'), byId('diagram')];

export function outdate() {
  places().forEach(place => place.classList.add('stale'));
}

/** Hides those that have not been drawn again. */
export function dropStale() {
  places().filter(place => place.classList.contains('stale')).forEach(place => place.hidden = true);
}

/** A wide drawing takes a row of its own, shrinks a little, and opens at its middle. */
export async function showDiagram(svg) {
  const frame = byId('diagram');
  const image = picture(svg, 'The system, drawn');
  await replace(frame, frame, [image]);
  if (image.isConnected) {
    byId('system').classList.toggle('wide', image.naturalWidth > WIDEST_BESIDE_WORDS);
    image.style.minWidth = `${LEAST_SCALE * image.naturalWidth}px`;
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  }
}

export function show({place, charts, sentences}) {
  const words = sentences.length ? [make('ul', {}, ...sentences.map(text => make('li', {}, text)))] : [];
  const repeats = chart => SAID_BY_THE_GAUGES.test(chart.name);
  const folded = charts.every(repeats) ? [] : charts.filter(repeats);
  const fold = make('details', {open: Boolean(byId(place).querySelector('details[open]'))},
      make('summary', {}, 'More charts from the report'), ...folded.map(figure));
  const shown = charts.filter(chart => !folded.includes(chart));
  return replace(byId(place), byId(place).lastElementChild,
      [...words, ...shown.map(figure), ...folded.length ? [fold] : []]);
}

/** Waits for the images, so that the page does not jump. */
async function replace(place, holder, content) {
  const fresh = make('div', {}, ...content);
  place.classList.remove('stale');
  place.latest = fresh;
  await Promise.allSettled([...fresh.querySelectorAll('img')].map(image => image.decode()));
  if (place.latest === fresh) {
    holder.replaceChildren(fresh);
    place.hidden = !content.length;
  }
}

function figure({name, title, description, svg, narrowSvg}) {
  const button = (format, content) => make('button', {
    type: 'button',
    className: 'quiet',
    ariaLabel: `Download as ${format}: ${title}`,
    onclick: async () => download(`${name}.${format.toLowerCase()}`, await content()),
  }, format);
  return make('figure', {},
      picture(narrowSvg ?? svg, `${title}. ${description}`),
      make('figcaption', {}, 'Download ',
          button('SVG', () => new Blob([svg], {type: 'image/svg+xml'})),
          button('PNG', () => file('/chart', name))));
}
