import angular from 'angular';
import {
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import joinery, { type PluginAdapter } from 'ng-joinery';

Chart.register(CategoryScale, Filler, LinearScale, LineController, LineElement, PointElement);

const POINTS = 120;

const lineChart: PluginAdapter<Chart<'line'>, number[]> = {
  create: (canvas, values) =>
    new Chart(canvas as HTMLCanvasElement, {
      type: 'line',
      data: {
        labels: Array<string>(POINTS).fill(''),
        datasets: [{ data: [...values], borderColor: '#4f7fe8', backgroundColor: '#4f7fe833', fill: true }],
      },
      options: {
        animation: false,
        maintainAspectRatio: false,
        elements: { point: { radius: 0 }, line: { borderWidth: 2 } },
        scales: {
          x: { display: false },
          y: { min: 0, max: 100, ticks: { color: '#7b859b', stepSize: 25 }, grid: { color: '#7b859b33' } },
        },
      },
    }),
  update(chart, values) {
    chart.data.datasets[0].data = [...values];
    chart.update();
  },
  destroy: (chart) => chart.destroy(),
};

class LoadController {
  rate = 20;
  received = 0;
  failed = false;
  loads: number[] = [];
  socket?: WebSocket;

  $onInit(): void {
    this.connect();
  }

  $onDestroy(): void {
    this.hangUp();
  }

  connect(): void {
    this.hangUp();
    this.failed = false;
    const url = `${location.origin.replace('http', 'ws')}/api/feed?rate=${this.rate}`;
    this.socket = this.rate ? new WebSocket(url) : undefined;
  }

  add(load: number): void {
    this.received++;
    if (this.loads.push(load) > POINTS) this.loads.shift();
  }

  /** The browser logs a warning when a socket is closed before it has opened. */
  private hangUp(): void {
    const { socket } = this;
    if (socket?.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
    else socket?.close();
  }
}

export default angular
  .module('examples.stream.chart', [joinery])
  .value('lineChart', lineChart)
  .controller('LoadController', LoadController).name;
