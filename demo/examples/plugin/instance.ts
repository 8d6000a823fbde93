import angular from 'angular';
import joinery, { type PluginAdapter } from 'ng-joinery';

/** Stands for a library that reads its element's children, and shows one at a time. */
class Slides {
  private slides: HTMLElement[] = [];
  private index = 0;

  constructor(private readonly element: HTMLElement) {
    this.refresh();
  }

  refresh(): void {
    this.slides = [...this.element.querySelectorAll('p')];
    this.show(this.index);
  }

  next(): void {
    this.show(this.index + 1);
  }

  private show(index: number): void {
    this.index = index < this.slides.length ? index : 0;
    this.slides.forEach((slide, other) => (slide.hidden = other !== this.index));
  }
}

const slides: PluginAdapter<Slides> = {
  create: (element) => new Slides(element),
  update: (instance) => instance.refresh(),
};

export default angular.module('examples.plugin.instance', [joinery]).value('slides', slides).name;
