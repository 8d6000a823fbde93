import dynamic from './dynamic.js';

const { Joinery, '$compile per item': peer } = dynamic.contenders;

/** With `jn-bindings`, each component needs a scope between itself and its row, as the peer's does. */
export default {
  ...dynamic,
  title: `${dynamic.title}, with jn-bindings`,
  contenders: {
    Joinery: { ...Joinery, template: Joinery.template.replace('item="item"', 'jn-bindings="{item: item}"') },
    '$compile per item': { ...peer, aims: {} },
  },
};
