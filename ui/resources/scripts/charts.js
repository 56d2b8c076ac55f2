// What every chart shares. Names reach the page only as canvas text or through textContent, never as HTML.
window.LotwheelChart = class extends HTMLElement {
  static INK = '#1c2733';
  static MUTED = '#55626f';
  static RULE = '#e3e8ed';
  static SETUP = '#56606b';

  static element(tag, className, text) {
    return Object.assign(document.createElement(tag), { className, textContent: text ?? '' });
  }

  /** A tooltip's content: a heading and further lines. */
  static tip(...lines) {
    const tip = LotwheelChart.element('div', 'tip');
    tip.append(...lines.filter(Boolean).map(line => LotwheelChart.element('div', '', line)));
    return tip;
  }

  /** Black or white, whichever reads better on this colour. */
  static inkOn(colour) {
    const [red, green, blue] = echarts.color.parse(colour);
    return 0.299 * red + 0.587 * green + 0.114 * blue > 125 ? '#10161c' : '#ffffff';
  }

  set spec(json) {
    this.data = JSON.parse(json);
    this.schedule();
  }

  connectedCallback() {
    this.schedule();
  }

  disconnectedCallback() {
    this.observer?.disconnect();
    this.chart?.dispose();
    this.chart = undefined;
  }

  /** Draws once the element has a width, which in a closed tab is only when it opens. */
  schedule() {
    this.disconnectedCallback();
    if (!this.isConnected || !this.data) return;
    this.observer = new ResizeObserver(() => requestAnimationFrame(() => {
      if (!this.isConnected || this.clientWidth === 0) return;
      if (this.chart) return this.chart.resize();
      this.plot = LotwheelChart.element('div', 'plot');
      this.replaceChildren(this.plot);
      this.chart = echarts.init(this.plot);
      this.draw();
      this.toggleAttribute('drawn', true);
    }));
    this.observer.observe(this);
  }

  show(option) {
    this.chart.setOption({
      animation: false,
      textStyle: { fontFamily: getComputedStyle(this).fontFamily, color: LotwheelChart.MUTED },
      ...option,
      tooltip: { trigger: 'item', confine: true, transitionDuration: 0, borderColor: LotwheelChart.RULE },
    }, true);
  }

  /** Three significant digits, and never less than the whole number, as on the server. */
  number(value) {
    const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
    return (Math.abs(value) < 1e-9 ? 0 : value).toLocaleString(this.locale, digits);
  }

  day(value) {
    return value.toLocaleString(this.locale, { maximumFractionDigits: 2 });
  }

  axis(options) {
    return {
      type: 'value',
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: LotwheelChart.RULE } },
      nameTextStyle: { color: LotwheelChart.MUTED },
      ...options,
      axisLabel: {
        color: LotwheelChart.MUTED,
        hideOverlap: true,
        formatter: value => value.toLocaleString(this.locale, { maximumSignificantDigits: 7 }),
        ...options.axisLabel,
      },
    };
  }

  /** The tooltip of one run of a timeline. */
  runTip([product, setupStart, start, end, quantity]) {
    return LotwheelChart.tip(
      this.data.products[product].name,
      `${this.number(quantity)} units in ${this.number(end - start)} days`,
      start > setupStart && `Setup from day ${this.day(setupStart)}`,
      `Runs from day ${this.day(start)} to ${this.day(end)}`);
  }

  select(label, options) {
    const select = Object.assign(document.createElement('select'), { ariaLabel: label, onchange: () => this.redraw() });
    select.append(...options);
    return select;
  }

  /** Puts the selects above the picture. */
  controls(...selects) {
    const controls = LotwheelChart.element('div', 'controls');
    controls.append(...selects);
    this.prepend(controls);
  }

  static key(colour, name) {
    const key = LotwheelChart.element('span', 'key', name);
    key.prepend(LotwheelChart.element('i', 'swatch'));
    key.firstChild.style.background = colour;
    return key;
  }

  /** Adds a hint below the picture, and says so if the picture ends early. */
  caption(hint, ...keys) {
    const { horizon, wholeHorizon } = this.data;
    const caption = LotwheelChart.element('div', 'caption');
    const cut = horizon < wholeHorizon ? `Shows the first ${this.number(horizon)} of ${this.number(wholeHorizon)} days. ` : '';
    caption.append(...keys, cut + hint);
    this.append(caption);
  }
};
