// All that the page shows goes in as text, never as markup.

export const byId = id => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Fills an element with one child for each text. */
export function list(element, tag, texts, className = '') {
  element.replaceChildren(...texts.map(text => make(tag, {className}, text)));
}

/** A picture as an image, in which nothing can run. */
export function picture(svg, alt) {
  const src = URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'}));
  const release = () => URL.revokeObjectURL(src);
  return make('img', {src, alt, onload: release, onerror: release});
}

export function download(name, content) {
  const href = URL.createObjectURL(content);
  make('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Calls the action once the calls have paused for so many milliseconds. */
export function afterPause(milliseconds, action) {
  let timer;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
  later.cancel = () => clearTimeout(timer);
  return later;
}

/** The reason of a problem as a sentence, with its line if it has one. */
export function sentence({reason, line}) {
  return (line ? `Line ${line}: ${reason}` : reason[0].toUpperCase() + reason.slice(1))
      + (/[.?]$/.test(reason) ? '' : '.');
}
