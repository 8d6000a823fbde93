import type angular from 'angular';
import { onceInNextPass } from '../shared/next-pass';
import { Autoplay } from './autoplay';
import { type Direction, Transition } from './transition';

/** The scope of a slide's template. */
export interface Slide {
  index?: unknown;
  active?: boolean;
}

/** An item of `slides`, which the carousel's template repeats. */
interface SlideEntry {
  readonly slide: Slide;
  readonly element?: JQLite;
}

export interface CarouselScope extends angular.IScope {
  active?: unknown;
  interval?: unknown;
  noPause?: unknown;
  noTransition?: unknown;
  noWrap(): unknown;
  next(): void;
  prev(): void;
  pause(): void;
  play(): void;
}

/** The controller of `uib-carousel`. It keeps `active` and the slide that shows in step. */
export class CarouselController {
  static readonly $inject = ['$scope', '$injector'];

  /** In the order of their indexes. */
  readonly slides: SlideEntry[] = [];
  readonly autoplay: Autoplay;

  private readonly transition: Transition;
  private current?: SlideEntry;
  /** Where the current slide was, from its removal until another shows. */
  private vacancy?: number;
  /** Updates in the digest's next pass, when `ng-repeat` has given all slides their new indexes. */
  readonly scheduleUpdate = onceInNextPass(this.$scope, () => this.update());

  constructor(
    private readonly $scope: CarouselScope,
    $injector: angular.auto.IInjectorService,
  ) {
    this.transition = new Transition($injector);
    const delay = (): number => (this.slides.length ? Number($scope.interval) : 0);
    this.autoplay = new Autoplay($injector.get('$interval'), delay, () => $scope.next());
    Object.assign($scope, this.templateNames());
    $scope.$watch('active', () => this.scheduleUpdate());
    $scope.$watch('interval', () => this.autoplay.restart());
    $scope.$on('$destroy', () => {
      this.autoplay.setPaused('destroyed', true);
      this.transition.finish();
    });
  }

  select(entry: SlideEntry | undefined, direction?: Direction): void {
    if (!entry || !this.slides.includes(entry)) return;
    this.show(entry, direction);
    this.$scope.active = this.indexOf(entry);
  }

  next(): void {
    this.$scope.next();
  }

  prev(): void {
    this.$scope.prev();
  }

  /** The position in `slides` of the slide that shows. */
  getCurrentIndex(): number {
    return this.current ? this.slides.indexOf(this.current) : -1;
  }

  isRotating(): boolean {
    return this.autoplay.isRunning;
  }

  addSlide(slide: Slide, element?: JQLite): void {
    this.slides.push({ slide, element });
    if (this.slides.length === 1 && this.$scope.active == null) this.select(this.slides[0]);
    this.scheduleUpdate();
  }

  removeSlide(slide: Slide): void {
    const position = this.slides.findIndex((entry) => entry.slide === slide);
    if (position < 0) return;
    this.transition.finish();
    const [removed] = this.slides.splice(position, 1);
    if (removed === this.current) {
      removed.element?.removeClass('active');
      this.current = undefined;
      this.vacancy = position;
    } else if (this.vacancy !== undefined && position < this.vacancy) {
      this.vacancy--;
    }
    this.scheduleUpdate();
  }

  private update(): void {
    const { slides, vacancy } = this;
    slides.sort((a, b) => Number(a.slide.index) - Number(b.slide.index) || 0);
    const wanted = slides.find((entry) => this.indexOf(entry) === this.$scope.active);
    if (!slides.length) this.autoplay.restart();
    else if (wanted) this.show(wanted);
    else if (vacancy !== undefined) this.select(slides[Math.min(vacancy, slides.length - 1)]);
    // `active` keeps its value: its slide may be yet to come.
    else if (!this.current) this.show(slides[0]);
  }

  private show(entry: SlideEntry, direction?: Direction): void {
    const { current } = this;
    if (entry === current) return;
    direction ??= this.slides.indexOf(entry) > this.getCurrentIndex() ? 'next' : 'prev';
    if (current) current.slide.active = false;
    entry.slide.active = true;
    this.current = entry;
    this.vacancy = undefined;
    this.transition.run(current?.element, entry.element, this.$scope.noTransition ? undefined : direction);
    this.autoplay.restart();
  }

  private step(direction: Direction): void {
    if (this.isAtEnd(direction)) return this.$scope.pause();
    const position = this.getCurrentIndex() + (direction === 'next' ? 1 : -1);
    this.select(this.slides.at(position % this.slides.length), direction);
  }

  private isAtEnd(direction: Direction): boolean {
    return this.current === this.slides.at(direction === 'next' ? -1 : 0) && !!this.$scope.noWrap();
  }

  private indexOf(entry: SlideEntry): unknown {
    return entry.slide.index ?? this.slides.indexOf(entry);
  }

  /** What the stock template, or a replaced one, finds on its scope. */
  private templateNames(): object {
    return {
      slides: this.slides,
      select: (entry: SlideEntry, direction?: Direction) => this.select(entry, direction),
      next: () => this.step('next'),
      prev: () => this.step('prev'),
      isActive: (entry: SlideEntry) => entry === this.current,
      isNextDisabled: () => this.isAtEnd('next'),
      isPrevDisabled: () => this.isAtEnd('prev'),
      indexOfSlide: (entry: SlideEntry) => Number(this.indexOf(entry)),
      pause: () => this.autoplay.setPaused('request', !this.$scope.noPause),
      play: () => this.autoplay.setPaused('request', false),
    };
  }
}
