// One cycle, or one part of it, as a ring of runs, setups and idle time.
customElements.define('lw-wheel', class extends LotwheelChart {
  IDLE = '#e6eaee';
  LEGIBLE_RUNS = 100;
  RUNS_IN_A_PART = 50;
  MOST_KEYS = 20;

  draw() {
    const { runs, products, horizon, wholeHorizon } = this.data;
    const crowded = runs.length > this.LEGIBLE_RUNS;
    const periodic = this.periodDays <= horizon / 2 * (1 + 1e-6);
    this.partDays = periodic ? this.periodDays : horizon / (crowded ? Math.ceil(runs.length / this.RUNS_IN_A_PART) : 1);
    const name = part => periodic ? `Period ${part + 1}` : `From day ${this.number(part * this.partDays)}`;
    const parts = Array.from({ length: Math.floor(horizon / this.partDays + 1e-6) }, (_, part) => new Option(name(part), part));
    this.which = this.select('Part of the cycle', [...(horizon < wholeHorizon ? [] : [new Option('Whole cycle', '')]), ...parts]);
    this.which.value = crowded ? '0' : '';
    if (parts.length > 1) this.controls(this.which);
    const colouring = this.colouring ? JSON.parse(this.colouring) : { colours: products.map(product => product.colour), keys: products };
    this.colours = colouring.colours;
    const keys = colouring.keys.length > this.MOST_KEYS ? [] : colouring.keys.map(key => LotwheelChart.key(key.colour, key.name));
    this.caption('', ...keys, LotwheelChart.key(LotwheelChart.SETUP, 'Setup'), LotwheelChart.key(this.IDLE, 'Idle'));
    this.append(LotwheelChart.element('div', 'caption', 'Time runs clockwise from the top.'));
    this.redraw();
  }

  redraw() {
    const whole = this.which.value === '';
    const from = Number(this.which.value) * this.partDays;
    const to = whole ? this.data.horizon : from + this.partDays;
    const runs = this.data.runs.filter(([, , start, end]) => (start + end) / 2 >= from && (start + end) / 2 < to);
    const slices = this.slices(runs, from, to);
    const centre = (text, top, fontSize, fontWeight, fill) => ({
      type: 'text', left: 'center', top, silent: true,
      style: { text, fontSize, fontWeight, fill, fontFamily: getComputedStyle(this).fontFamily },
    });
    this.show({
      graphic: [
        centre(`${this.number(to - from)} days`, '44.5%', 19, 600, LotwheelChart.INK),
        centre(whole ? `${this.number(runs.length)} ${runs.length === 1 ? 'run' : 'runs'}` : `of ${this.number(this.data.wholeHorizon)}`, '52%', 13, 400, LotwheelChart.MUTED),
      ],
      series: [{
        type: 'pie', radius: ['40%', '97%'], data: slices, emphasis: { scaleSize: 3 },
        label: { position: 'inside', rotate: 'radial', fontSize: 11, width: 88, overflow: 'truncate', formatter: ({ dataIndex }) => slices[dataIndex].text },
        tooltip: { formatter: ({ dataIndex }) => slices[dataIndex].tip() },
      }],
    });
  }

  /** In a crowded wheel the setups are paler, or they would drown the colours. */
  slices(runs, from, to) {
    const { products } = this.data;
    const setup = runs.length > this.LEGIBLE_RUNS ? `${LotwheelChart.SETUP}55` : LotwheelChart.SETUP;
    const slices = [];
    const add = (days, color, tip, text = '') => days > (to - from) * 1e-5 && slices.push({
      value: days, text, tip, itemStyle: { color }, label: { show: text !== '' && days > (to - from) / 62, color: LotwheelChart.inkOn(color) },
    });
    const idle = days => add(days, this.IDLE, () => LotwheelChart.tip('Idle', `${this.number(days)} days`));
    let now = from;
    for (const run of runs) {
      const [product, setupStart, start, end] = run;
      idle(setupStart - now);
      add(start - setupStart, setup, () => this.runTip(run));
      add(end - start, this.colours[product], () => this.runTip(run), products[product].name);
      now = end;
    }
    idle(to - now);
    return slices;
  }
});
