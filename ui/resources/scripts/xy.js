// Lines, points and areas over two axes.
customElements.define('lw-xy', class extends LotwheelChart {
  draw() {
    const { x, y, series } = this.data;
    this.chart.on('click', ({ seriesIndex, dataIndex }) => {
      if (seriesIndex === 0) this.dispatchEvent(new CustomEvent('pick', { detail: dataIndex }));
    });
    this.show({
      grid: { left: 8, right: 24, top: series.length > 2 ? 30 : 8, bottom: 8, outerBoundsMode: 'same', outerBoundsContain: 'all' },
      legend: { show: series.length > 1, top: 0, right: 16, selectedMode: false, textStyle: { color: LotwheelChart.MUTED } },
      xAxis: this.scaled(x, { nameLocation: 'middle', nameGap: 28 }),
      yAxis: this.scaled(y, { nameTextStyle: { align: 'left', color: LotwheelChart.MUTED } }),
      series: series.map((one, index) => ({
        name: one.name, color: one.colour, data: one.points.map(point => [point.x, point.y]),
        cursor: index === 0 && this.hasAttribute('pickable') ? 'pointer' : 'default',
        tooltip: { formatter: ({ dataIndex }) => LotwheelChart.tip(...(one.points[dataIndex].label || one.name).split('\n')) },
        ...this.shaped(one),
      })),
    });
  }

  scaled({ title, scale }, options) {
    const scales = {
      FROM_ZERO: {},
      FITTED: { scale: true, boundaryGap: ['4%', '4%'] },
      WHOLE: { scale: true, minInterval: 1 },
      DATES: {
        type: 'time', splitLine: { show: false },
        axisLabel: {
          formatter: time => new Date(time).toLocaleDateString(this.locale,
            new Date(time).getDate() === 1 ? { month: 'short', year: 'numeric' } : { day: 'numeric', month: 'short' }),
        },
      },
    };
    return this.axis({ name: title, ...options, ...scales[scale] });
  }

  shaped({ shape, points, colour }) {
    const line = { type: 'line', symbol: 'circle', symbolSize: 9 };
    const polygon = ({ dataIndex }, api) => dataIndex > 0 ? undefined : {
      type: 'polygon', shape: { points: points.map(point => api.coord([point.x, point.y])) },
      style: { fill: colour, fillOpacity: 0.18, stroke: colour, lineWidth: 1.5 },
    };
    return {
      LINE: line,
      TRACE: { ...line, lineStyle: { width: 1.5 }, itemStyle: { opacity: 0 }, emphasis: { itemStyle: { opacity: 1 } } },
      STEPS: { ...line, step: 'end' },
      POINTS: { type: 'scatter', symbolSize: 14, z: 5, itemStyle: { opacity: 1, borderColor: '#fff', borderWidth: 1.5 } },
      AREA: { type: 'custom', clip: true, encode: { x: 0, y: 1 }, renderItem: polygon },
    }[shape];
  }
});
