// One cycle as a ring of runs, setups and idle time.
customElements.define('lw-wheel', class extends LotwheelChart {
  draw() {
    const { runs, horizon, wholeHorizon } = this.data;
    const slices = this.slices();
    const centre = (text, top, fontSize, fontWeight, fill) => ({
      type: 'text', left: 'center', top, silent: true,
      style: { text, fontSize, fontWeight, fill, fontFamily: getComputedStyle(this).fontFamily },
    });
    this.caption('Pale gaps are idle time. The cycle runs clockwise from the top.');
    this.show({
      graphic: [
        centre(`${this.number(horizon)} days`, '44%', 20, 600, LotwheelChart.INK),
        centre(`${horizon < wholeHorizon ? 'first ' : ''}${this.number(runs.length)} ${runs.length === 1 ? 'run' : 'runs'}`, '53%', 13, 400, LotwheelChart.MUTED),
      ],
      series: [{
        type: 'pie', radius: ['42%', '96%'], data: slices, emphasis: { scaleSize: 3 },
        label: { position: 'inside', rotate: 'radial', fontSize: 11, width: 68, overflow: 'truncate', formatter: ({ dataIndex }) => slices[dataIndex].text },
        tooltip: { formatter: ({ dataIndex }) => slices[dataIndex].tip() },
      }],
    });
  }

  slices() {
    const { runs, products, horizon } = this.data;
    const slices = [];
    const add = (days, color, tip, text = '') => days > horizon * 1e-6 && slices.push({
      value: days, text, tip, itemStyle: { color }, label: { show: text !== '' && days > horizon / 62, color: LotwheelChart.inkOn(color) },
    });
    const idle = days => add(days, '#eef1f4', () => LotwheelChart.tip('Idle', `${this.number(days)} days`));
    let now = 0;
    for (const run of runs) {
      const [product, setupStart, start, end] = run;
      idle(setupStart - now);
      add(start - setupStart, LotwheelChart.SETUP, () => this.runTip(run));
      add(end - start, products[product].colour, () => this.runTip(run), products[product].name);
      now = end;
    }
    idle(horizon - now);
    return slices;
  }
});
