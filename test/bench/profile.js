const LINES = 22;

/** Where the time of a first render goes, averaged over the samples. */
export class Profile {
  #own = new Map();
  #total = new Map();
  #samples = 0;

  async record(page, work) {
    const cdp = await page.context().newCDPSession(page);
    await cdp.send('Profiler.enable');
    await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
    await cdp.send('Profiler.start');
    await work();
    this.#add((await cdp.send('Profiler.stop')).profile);
    this.#samples++;
  }

  summary() {
    const top = (times) => [...times].sort((a, b) => b[1] - a[1]).slice(0, LINES);
    const cell = ([name, time] = []) =>
      (name ? `${(time / this.#samples).toFixed(1).padStart(7)} ${name}` : '').padEnd(58);
    const inJoinery = top([...this.#total].filter(([name]) => name.includes(' joinery.js')));
    const rows = top(this.#own).map((entry, index) => `${cell(entry)}${cell(inJoinery[index])}`.trimEnd());
    return [
      `${'     ms in the function itself'.padEnd(58)}     ms in a function of Joinery, with its calls`,
      ...rows,
    ].join('\n');
  }

  #add({ nodes, samples, timeDeltas }) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    for (const node of nodes) for (const child of node.children ?? []) byId.get(child).parent = node;
    const addTo = (times, name, time) => times.set(name, (times.get(name) ?? 0) + time);
    samples.forEach((id, index) => {
      const stack = [];
      for (let node = byId.get(id); node; node = node.parent) stack.push(nameOf(node.callFrame));
      if (stack[0].startsWith('(idle)')) return;
      const time = (timeDeltas[index + 1] ?? 0) / 1000;
      addTo(this.#own, stack[0], time);
      for (const name of new Set(stack)) addTo(this.#total, name, time);
    });
  }
}

function nameOf({ functionName, url, lineNumber }) {
  return `${functionName || '(anonymous)'} ${url && `${url.split('/').at(-1)}:${lineNumber + 1}`}`;
}
