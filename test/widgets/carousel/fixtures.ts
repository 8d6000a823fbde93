import { render } from '../../support';

export const shown = (view) => view.texts('jn-slide');

export const renderSlides = (attributes = '', values = {}, options = {}) =>
  render(
    `<jn-carousel label="News" selected="at" ${attributes}>
      <jn-slide ng-repeat="name in names" style="height: 100px">{{name}}</jn-slide>
    </jn-carousel><button id="after">After</button>`,
    { names: ['a', 'b', 'c'], ...values },
    options,
  );
