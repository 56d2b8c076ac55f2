// The Gantt chart and the stock curves, on one time axis.
customElements.define('lw-timeline', class extends LotwheelChart {
  MOST_ROWS = 20;
  ROWS_OF_A_LARGE_LINE = 12;
  RUNS_AT_FIRST = 600;
  STOCK = 190;

  draw() {
    const { products, runs, horizon } = this.data;
    this.hasStock = products.some(product => product.stock.length > 0);
    this.zoom = { startValue: 0, endValue: runs[this.RUNS_AT_FIRST]?.[1] ?? horizon };
    this.addControls();
    this.caption('Drag the handles of the bar, or hold Ctrl and scroll, to zoom.', LotwheelChart.key(LotwheelChart.SETUP, 'Setup'));
    this.chart.on('datazoom', () => {
      const { startValue, endValue } = this.chart.getOption().dataZoom[0];
      this.zoom = { startValue, endValue };
      this.partners().forEach(partner => partner.zoomTo(this.zoom));
    });
    this.redraw();
    const first = this.partners()[0];
    if (first) this.zoomTo(first.zoom);
  }

  partners() {
    const all = this.hasAttribute('aligned') ? [...document.querySelectorAll('lw-timeline[aligned]')] : [];
    return all.filter(other => other !== this && other.chart);
  }

  zoomTo(zoom) {
    this.zoom = zoom;
    this.chart.dispatchAction({ type: 'dataZoom', ...zoom }, { silent: true });
  }

  addControls() {
    const { products } = this.data;
    const atOnce = products.length > this.MOST_ROWS ? this.ROWS_OF_A_LARGE_LINE : this.MOST_ROWS;
    const groups = [];
    for (let from = 0; from < products.length; from += atOnce) {
      const to = Math.min(products.length, from + atOnce);
      const name = products.length > atOnce ? `Products ${from + 1} to ${to} of ${products.length}` : 'All products';
      groups.push(new Option(name, `${from}-${to}`));
    }
    const singles = products.map((product, place) => new Option(product.name, `${place}-${place + 1}`));
    this.which = this.select('Products shown', [...groups, ...singles]);
    this.unit = this.select('Unit of stock', [new Option('Stock in units', 'units'), new Option('Stock in days of cover', 'days')]);
    this.controls(this.which, this.hasStock ? this.unit : '');
  }

  redraw() {
    const [from, to] = (this.which.value || '0-0').split('-').map(Number);
    const shown = this.data.products.slice(from, to);
    const left = Math.min(150, Math.max(64, 16 + 7 * Math.max(...this.data.products.map(product => product.name.length))));
    const top = this.data.spans.length > 0 ? 22 : 4;
    const height = (shown.length > this.ROWS_OF_A_LARGE_LINE ? 20 : 24) * (shown.length + 1);
    const grids = [{ top, height }, ...(this.hasStock ? [{ top: top + height + 34, height: this.STOCK }] : [])];
    const last = grids.at(-1);
    const zoom = { xAxisIndex: grids.map((_, index) => index), filterMode: 'none', ...this.zoom };
    this.plot.style.height = `${last.top + last.height + 74}px`;
    this.chart.resize();
    this.show({
      grid: grids.map(grid => ({ ...grid, left, right: 16, outerBoundsMode: 'none' })),
      xAxis: grids.map((grid, gridIndex) => this.timeAxis(gridIndex, grid === last)),
      yAxis: [this.rowAxis(shown, left), ...(this.hasStock ? [this.stockAxis()] : [])],
      dataZoom: [
        { ...zoom, type: 'slider', bottom: 8, height: 18, showDataShadow: false, brushSelect: false, showDetail: false },
        { ...zoom, type: 'inside', zoomOnMouseWheel: 'ctrl', preventDefaultMouseMove: false, disabled: matchMedia('(pointer: coarse)').matches },
      ],
      series: [this.gantt(from, to), ...grids.map((_, index) => this.spans(index)), ...(this.hasStock ? shown.map(product => this.curve(product, shown.length === 1)) : [])],
    });
    // ECharts swallows every turn of the wheel over a zoomable chart, which would stop the page from scrolling.
    this.plot.addEventListener('wheel', this.keepScrolling, { capture: true, passive: true });
    this.plot.addEventListener('mousewheel', this.keepScrolling, { capture: true, passive: true });
  }

  keepScrolling(event) {
    if (!event.ctrlKey) event.stopPropagation();
  }

  timeAxis(gridIndex, labelled) {
    return this.axis({
      gridIndex, min: 0, max: this.data.horizon,
      name: labelled ? 'Working days' : '', nameLocation: 'middle', nameGap: 25,
      axisLabel: { show: labelled, showMaxLabel: false, formatter: day => this.day(day) },
    });
  }

  rowAxis(shown, left) {
    const names = ['All runs', ...shown.map(product => product.name)];
    return this.axis({
      type: 'category', inverse: true, data: names.map((_, row) => row), splitLine: { show: false },
      axisLabel: { color: LotwheelChart.INK, interval: 0, width: left - 12, overflow: 'truncate', formatter: row => names[row] },
    });
  }

  stockAxis() {
    return this.axis({
      gridIndex: 1, splitNumber: 4, nameGap: 12, nameTextStyle: { align: 'left', color: LotwheelChart.MUTED },
      name: this.unit.value === 'days' ? 'Stock, days of cover' : 'Stock, units',
    });
  }

  /** Every run stands in the first row, and again in its product's row if that is shown. */
  gantt(from, to) {
    const { runs, products } = this.data;
    const bars = runs.flatMap(run => [{ run, row: 0 }, ...(run[0] >= from && run[0] < to ? [{ run, row: run[0] - from + 1 }] : [])]);
    return {
      type: 'custom', clip: true, progressive: 0, encode: { x: [1, 2], y: 0 },
      data: bars.map(({ run, row }) => [row, run[1], run[3]]),
      tooltip: { formatter: ({ dataIndex }) => this.runTip(bars[dataIndex].run) },
      renderItem: ({ dataIndex, coordSys }, api) => {
        const { run, row } = bars[dataIndex];
        const [setupStart, start, end] = run.slice(1, 4).map(day => api.coord([day, row])[0]);
        if (end < coordSys.x || setupStart > coordSys.x + coordSys.width) return undefined;
        const middle = api.coord([0, row])[1];
        const bar = (x, width, height, fill) => ({ type: 'rect', shape: { x, y: middle - height / 2, width, height }, style: { fill } });
        return {
          type: 'group',
          children: [bar(setupStart, start - setupStart, 10, LotwheelChart.SETUP), bar(start, Math.max(row === 0 ? 1 : 3, end - start), 16, products[run[0]].colour)],
        };
      },
    };
  }

  curve({ name, colour, demandPerDay, safetyStock, stock }, alone) {
    const divisor = this.unit.value === 'days' ? demandPerDay : 1;
    const tip = ([day, units]) => LotwheelChart.tip(name, `${this.number(units)} units on day ${this.day(day)}`,
      demandPerDay > 0 && `${this.number(units / demandPerDay)} days of cover`);
    return {
      type: 'line', xAxisIndex: 1, yAxisIndex: 1, color: colour, lineStyle: { width: 1.75 },
      symbol: 'circle', symbolSize: 9, showSymbol: stock.length < 400, itemStyle: { opacity: 0 }, emphasis: { focus: 'series', itemStyle: { opacity: 1 } },
      data: divisor > 0 ? stock.map(([day, units]) => [day, units / divisor]) : [],
      tooltip: { formatter: ({ dataIndex }) => tip(stock[dataIndex]) },
      markLine: {
        silent: true, symbol: 'none', precision: 10, label: { position: 'insideEndTop', formatter: () => 'Safety stock' },
        data: alone && safetyStock > 0 && divisor > 0 ? [{ yAxis: safetyStock / divisor }] : [],
      },
    };
  }

  spans(grid) {
    const { spans } = this.data;
    const label = (span, position) => ({ show: grid === 0, position, color: LotwheelChart.INK, formatter: () => span.label });
    const shades = ['rgba(230, 159, 0, 0.13)', 'rgba(0, 114, 178, 0.08)'];
    return {
      type: 'line', xAxisIndex: grid, yAxisIndex: grid, data: [],
      markArea: {
        silent: true,
        data: spans.filter(span => span.to > span.from).map((span, index) =>
          [{ xAxis: span.from, label: label(span, 'top'), itemStyle: { color: shades[index % 2] } }, { xAxis: span.to }]),
      },
      markLine: {
        silent: true, symbol: 'none', precision: 10, lineStyle: { color: LotwheelChart.INK },
        data: spans.filter(span => span.to <= span.from).map(span => ({ xAxis: span.from, label: label(span, 'start') })),
      },
    };
  }
});
