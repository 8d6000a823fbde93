import uiBootstrap from 'ng-joinery/ui-bootstrap';
import bootstrapStyles from '../../node_modules/bootstrap/dist/css/bootstrap.css';
import { render, renderMocked, type RenderOptions } from '../support';

// Without its icon font, which the specs' server does not have.
const sheet = new CSSStyleSheet();
sheet.replaceSync(bootstrapStyles.replace(/@font-face\s*\{[^}]*\}/, ''));

function withBootstrap(start: typeof render) {
  return (markup: string, values: object = {}, options: RenderOptions = {}) => {
    document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
    // The colors are Bootstrap's own.
    const axeOff = ['color-contrast', 'link-in-text-block', ...(options.axeOff ?? [])];
    const view = start(markup, values, {
      ...options,
      axeOff,
      modules: [uiBootstrap, ...(options.modules ?? [])],
    });
    view.scope.$on('$destroy', () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    });
    return view;
  };
}

/** `render` and `renderMocked`, with the drop-in and Bootstrap 3's stylesheet. */
export const renderUib = withBootstrap(render);
export const renderUibMocked = withBootstrap(renderMocked);
