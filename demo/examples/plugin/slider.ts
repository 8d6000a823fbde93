import angular from 'angular';
import $ from 'jquery';
import 'ion-rangeslider';
import joinery, { type PluginAdapter } from 'ng-joinery';

interface Slider {
  options: { label: string; min: number; max: number };
  result: { from: number; slider: JQuery };
  update_tm: number;
  update(options: object): void;
  destroy(): void;
}

type WithSlider = JQuery & { ionRangeSlider(options: object): JQuery };

/** The plugin says nothing to a screen reader, and rebuilds its markup at every update. */
function describe({ options, result }: Slider): void {
  result.slider.find('.irs-line').attr({
    role: 'slider',
    'aria-label': options.label,
    'aria-valuemin': options.min,
    'aria-valuemax': options.max,
    'aria-valuenow': result.from,
  });
}

function update(slider: Slider, options: object): void {
  slider.update(options);
  describe(slider);
}

const rangeSlider: PluginAdapter<Slider, object, number> = {
  create(element, options, api) {
    const report = ({ from }: Slider['result']): void => {
      api.setValue(from);
      describe(slider);
    };
    const input = $('<input hidden>').appendTo(element) as WithSlider;
    const slider = input
      .ionRangeSlider({ ...options, onChange: report, onUpdate: report })
      .data('ionRangeSlider') as Slider;
    return slider;
  },
  update,
  render: (slider, from) => update(slider, { from }),
  destroy(slider, element) {
    // The plugin leaves its redraw timer running.
    clearTimeout(slider.update_tm);
    slider.destroy();
    $(element).empty();
  },
};

export default angular.module('examples.plugin.slider', [joinery]).value('rangeSlider', rangeSlider).name;
