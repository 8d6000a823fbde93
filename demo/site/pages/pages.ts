import { SiteDirective } from '../parts/site-directive';
import alone from './alone.html';
import feature from './feature.html';
import home from './home.html';
import how from './how.html';
import * as snippets from './snippets';

export class HomePage extends SiteDirective {
  static readonly selector = 'home-page';
  static readonly template = home;

  readonly snippets = snippets;
}

export class HowPage extends SiteDirective {
  static readonly selector = 'how-page';
  static readonly template = how;
}

export class FeaturePage extends SiteDirective {
  static readonly selector = 'feature-page';
  static readonly template = feature;

  private readonly index = this.site.features.findIndex((other) => other === this.site.feature);
  readonly previous = this.site.features[this.index - 1];
  readonly next = this.site.features[this.index + 1];
}

/** One example with nothing around it. */
export class AlonePage extends SiteDirective {
  static readonly selector = 'alone-page';
  static readonly template = alone;
}

export class MissingPage extends SiteDirective {
  static readonly selector = 'missing-page';
  static readonly template = `
    <h1>Not found</h1>
    <p class="site-lead">No page has this address. Try the search, or <a href="/how">the index of questions</a>.</p>`;
}
