// Runs in the explorer's page, for ExplorerSection. Opens a scenario, moves the slider of a part
// to and fro, and times each move to the end of the frames that show its exact values and its
// first interval. The pauses differ, so that the moves cancel every stage of the earlier work.
const [name, finish] = arguments;
const MOVES = 20;
const PAUSES = [0, 30, 100, 250, 600];

const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits for the next scenario, and then for it to reach a stage. */
const reached = stage => new Promise(resolve => {
  const seen = [];
  const observer = new MutationObserver(changes => {
    seen.push(...changes.slice(1).map(change => change.oldValue), document.body.dataset.stage);
    if (seen.includes('scenario') && seen.lastIndexOf(stage) > seen.indexOf('scenario')) {
      observer.disconnect();
      resolve();
    }
  });
  observer.observe(document.body, {attributeFilter: ['data-stage'], attributeOldValue: true});
});

(async () => {
  while (!document.body.dataset.stage) {
    await sleep(20);
  }
  const picker = document.getElementById('opening');
  const opened = reached('done');
  [...picker.options].find(option => option.text === name).selected = true;
  picker.dispatchEvent(new Event('change'));
  await opened;

  const slider = document.querySelector('[aria-label=Parts] [type=range]');
  const times = {exact: [], interval: []};
  for (let move = 0; move < MOVES; move++) {
    const start = performance.now();
    const shown = Object.keys(times).map(stage =>
      reached(stage).then(painted).then(() => times[stage].push(performance.now() - start)));
    slider.stepUp(move < MOVES / 2 ? -1 : 1);
    slider.dispatchEvent(new Event('input'));
    await Promise.all(shown);
    await sleep(PAUSES[move % PAUSES.length]);
  }
  finish(times);
})();
