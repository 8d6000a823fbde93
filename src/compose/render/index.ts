import { joinery, register } from '../../core';
import '../slots';
import { Render } from './render';
import { RenderersProvider } from './renderers';

export default register(joinery, Render).provider('jnRenderers', RenderersProvider).name;
export type { Renderer, Renderers, RenderersProvider } from './renderers';
export type { Viewport } from './viewport';
export type { Render };
